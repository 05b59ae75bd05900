import type { Claim } from "../claim.ts";
import { always, constantClaim, flooredClaim, holdsClaim, rangeClaim } from "../kinds.ts";
import { monthOfDayCode } from "../month-table.ts";

export const toDateClaims: Claim[] = [
  rangeClaim({ id: "baum-real-to-date", source: "Baum §3.3.1 (1)", formula: "baumRealToDate", ...always }),
  rangeClaim({
    id: "baum-integer-to-date",
    source: "Baum §3.3.1 (2)",
    formula: "baumIntegerToDate",
    ...always,
  }),
  rangeClaim({
    id: "baum-integer-to-date-int32",
    source: "Baum §3.3.1 (2)",
    formula: "baumIntegerToDate",
    options: { arith: "int32" },
    from: "-58795-04-07",
    to: "58795-01-22",
  }),
  rangeClaim({ id: "baum-table-to-date", source: "Baum §3.2.1", formula: "baumTableToDate", ...always }),
  rangeClaim({
    id: "baum-shift-to-date",
    source: "Baum §3.3.1 (3)",
    formula: "baumShiftToDate",
    from: "0000-03-01",
    to: null,
  }),
  rangeClaim({
    id: "baum-whole-to-date",
    source: "Baum §3.4.1.2 and §3.3.1 (5)",
    formula: "baumWholeToDate",
    from: "0000-03-01",
    to: null,
  }),
  rangeClaim({
    id: "baum-from-rata-die",
    source: "Baum §6.2.1 (1) and (4)",
    formula: "baumFromRataDie",
    ...always,
  }),
  rangeClaim({
    id: "baum-integer-from-rata-die",
    source: "Baum §6.2.1 (2)",
    what: "With $Z = \\mathrm{RD} + 306$, the integer form is right",
    code: "(RD) => baumIntegerToDate(RD + 306 + 1721118.5)",
    uses: ["baumIntegerToDate"],
    options: { as: "to-date", count: "rd" },
    ...always,
  }),
  rangeClaim({
    id: "baum-shift-from-rata-die",
    source: "Baum §6.2.1 (3) and (5)",
    what: "With $Z = \\mathrm{RD} + 306$, the shift form is right",
    code: "(RD) => baumShiftToDate(RD + 306 + 1721118.5)",
    uses: ["baumShiftToDate"],
    options: { as: "to-date", count: "rd" },
    from: "0000-03-01",
    to: null,
  }),
  constantClaim({
    id: "baum-k3",
    source: "Baum §3.2.1, step 6 (4), with exact fractions",
    what: "$\\lfloor K_3\\,(C - \\tfrac{583}{3}) + \\tfrac{28}{3} \\rfloor$ is the month of every day $C$ from 1 to 366",
    code: `(C) => { const K3 = 5 / 153; return Math.floor(K3 * (C - 583 / 3) + 28 / 3) === ${monthOfDayCode("C")}; }`,
    options: { range: "1..366" },
    constant: "K3",
    symbol: "K_3",
    interval: "(8/245, 7/214)",
  }),
  rangeClaim({
    id: "baum-julian-real-to-date",
    source: "Baum §3.3.2 (1) and (4)",
    formula: "baumJulianRealToDate",
    ...always,
  }),
  constantClaim({
    id: "baum-julian-k",
    source: "Baum §3.1.2.2",
    what: "With $K$ for its 0.25, `baumJulianRealToDate` is right on every day",
    formula: "baumJulianRealToDate",
    constant: "0.25",
    symbol: "K",
    interval: "(0, 1/4]",
  }),
  rangeClaim({
    id: "baum-julian-integer-to-date",
    source: "Baum §3.3.2 (2)",
    formula: "baumJulianIntegerToDate",
    ...always,
  }),
  rangeClaim({
    id: "baum-julian-shift-to-date",
    source: "Baum §3.3.2 (3)",
    formula: "baumJulianShiftToDate",
    from: "0000-03-01",
    to: null,
  }),
  rangeClaim({
    id: "baum-julian-division-to-date",
    source: "Baum §3.3.2 (2) and (5)",
    what: "With integer division for its floors, `baumJulianIntegerToDate` is right",
    formula: "baumJulianIntegerToDate",
    edit: ["Math.floor", "Math.trunc"],
    from: "0000-03-01",
    to: null,
  }),
  rangeClaim({
    id: "meeus-to-date",
    source: "Meeus, in Baum §3.3.1 (6)",
    formula: "meeusToDate",
    from: "0300-03-02",
    to: null,
  }),
  holdsClaim({
    id: "meeus-rare-days",
    source: "This book",
    statement:
      "From JD 0 to the year 400, `meeusToDate` is wrong only on 1 March of the years 300, −100, −500 and so on.",
    code: `(year, month, day, jdn) => {
      const got = meeusToDate(jdn - 0.5);
      const isRight = got.year === year && got.month === month && got.day === day;
      return isRight !== (month === 3 && day === 1 && (year - 300) % 400 === 0);
    }`,
    uses: ["meeusToDate"],
    options: { as: "date-identity", range: "0..0400-12-31" },
  }),
  flooredClaim({
    id: "meeus-floored-to-date",
    source: "Baum §3.3.1 (6)",
    formula: "meeusToDate",
  }),
  rangeClaim({
    id: "meeus-julian-to-date",
    source: "Meeus, in Baum §3.3.2 (6)",
    formula: "meeusJulianToDate",
    from: "-4716-03-01",
    to: null,
  }),
  flooredClaim({
    id: "meeus-julian-floored-to-date",
    source: "Baum §3.3.2 (6)",
    formula: "meeusJulianToDate",
  }),
  rangeClaim({
    id: "fliegel-to-date",
    source: "Fliegel and Van Flandern, in Baum §3.3.1 (7) and §9.2",
    formula: "fliegelToDate",
    from: "-4900-03-01",
    to: null,
  }),
];
