// Other packages, each through the fastest public interface that we found. They are development dependencies.
import type { Call, Task, Terms, Variant } from "./variant.ts";

const dayMilliseconds = 86_400_000;

type Calls = Partial<Record<Task, Call>>;

interface Peer {
  name: string;
  title: string;
  /** The package that it needs, if any. */
  needs?: string;
  terms: Terms;
  /** The tasks that it offers, and for a weekday whether it takes a day number. */
  tasks: Task[];
  takesDayNumber?: boolean;
  dayCount?: number;
  load(): Promise<Calls>;
}

const all: Task[] = ["to-date", "to-days", "weekday", "leap"];

/** For packages with no types. A name in a variable also keeps bundlers from looking for them. */
const untyped = (name: string): Promise<Record<string, Call>> =>
  import(name) as Promise<Record<string, Call>>;

const peers: Peer[] = [
  {
    name: "Date",
    title: "Date",
    terms: { count: "unix", numbering: "sunday0" },
    tasks: all,
    takesDayNumber: true,
    async load() {
      const date = new Date(0);
      return {
        "to-date"(n) {
          date.setTime(n * dayMilliseconds);
          return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
        },
        "to-days": (year, month, day) => Date.UTC(year, month - 1, day) / dayMilliseconds,
        weekday(n) {
          date.setTime(n * dayMilliseconds);
          return date.getUTCDay();
        },
        leap: (year) => Date.UTC(year, 1, 29) !== Date.UTC(year, 2, 1),
      };
    },
  },
  {
    name: "js-joda",
    title: "@js-joda/core",
    needs: "@js-joda/core",
    terms: { count: "unix" },
    tasks: all,
    async load() {
      const { IsoChronology, LocalDate } = await import("@js-joda/core");
      return {
        "to-date"(n) {
          const date = LocalDate.ofEpochDay(n);
          return { year: date.year(), month: date.monthValue(), day: date.dayOfMonth() };
        },
        "to-days": (year, month, day) => LocalDate.of(year, month, day).toEpochDay(),
        weekday: (year, month, day) => LocalDate.of(year, month, day).dayOfWeek().value(),
        leap: (year) => IsoChronology.isLeapYear(year),
      };
    },
  },
  {
    name: "internationalized",
    title: "@internationalized/date",
    needs: "@internationalized/date",
    terms: { numbering: "sunday0" },
    tasks: all,
    async load() {
      const { GregorianCalendar, getDayOfWeek } = await import("@internationalized/date");
      const calendar = new GregorianCalendar();
      // Its functions read only these fields, so no CalendarDate need be built.
      const dateOf = (year: number, month: number, day: number): never =>
        ({ calendar, era: "AD", year, month, day }) as never;
      return {
        "to-date": (jdn) => calendar.fromJulianDay(jdn),
        "to-days": (year, month, day) => calendar.toJulianDay(dateOf(year, month, day)),
        weekday: (year, month, day) => getDayOfWeek(dateOf(year, month, day), "en-US", "sun"),
        leap: (year) => calendar.getDaysInYear(dateOf(year, 1, 1)) === 366,
      };
    },
  },
  {
    name: "astronomia",
    title: "astronomia",
    needs: "astronomia",
    terms: { count: "jd", numbering: "sunday0" },
    tasks: all,
    takesDayNumber: true,
    async load() {
      const julian = await untyped("astronomia/julian");
      return {
        "to-date": julian.JDToCalendarGregorian,
        "to-days": julian.CalendarGregorianToJD,
        weekday: julian.DayOfWeek,
        leap: julian.LeapYearGregorian,
      };
    },
  },
  {
    name: "jalaali",
    title: "jalaali-js",
    needs: "jalaali-js",
    terms: {},
    tasks: ["to-date", "to-days"],
    async load() {
      const { d2g, g2d } = await untyped("jalaali-js");
      return {
        "to-date"(jdn) {
          const { gy, gm, gd } = d2g(jdn) as Record<string, number>;
          return { year: gy, month: gm, day: gd };
        },
        "to-days": g2d,
      };
    },
  },
  {
    name: "Temporal",
    title: "temporal-polyfill",
    needs: "temporal-polyfill",
    terms: { count: "unix" },
    tasks: all,
    // At microseconds a call, a predicted branch makes no difference, and all the days would take minutes.
    dayCount: 1 << 13,
    async load() {
      // Its plain functions are faster than its classes.
      const { addDays, create, dayOfWeek, diffDays, inLeapYear } =
        await import("temporal-polyfill/fns/PlainDate");
      const epoch = create(1970, 1, 1);
      return {
        "to-date": (days) => addDays(epoch, days),
        "to-days": (year, month, day) => diffDays(epoch, create(year, month, day)),
        weekday: (year, month, day) => dayOfWeek(create(year, month, day)),
        leap: (year) => inLeapYear(create(year, 1, 1)),
      };
    },
  },
];

export const peerVariants = peers.flatMap(({ name, title, terms, tasks, load, ...rest }) =>
  tasks.map((task): Variant => ({
    ...terms,
    ...rest,
    id: `${task}/${name}`,
    task,
    title: task === "weekday" && rest.takesDayNumber ? `${title}, from a day number` : title,
    kind: "peer",
    load: async () => ({ call: (await load())[task]! }),
  })),
);
