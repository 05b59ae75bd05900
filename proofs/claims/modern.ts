import type { Claim } from "../claim.ts";
import { always, holdsClaim, rangeClaim } from "../kinds.ts";

export const modernClaims: Claim[] = [
  rangeClaim({
    id: "hinnant-to-date",
    source: "Hinnant, civil_from_days",
    formula: "hinnantToDate",
    ...always,
  }),
  rangeClaim({
    id: "hinnant-to-days",
    source: "Hinnant, days_from_civil",
    formula: "hinnantToDays",
    ...always,
  }),
  holdsClaim({
    id: "neri-schneider-month",
    source: "Neri and Schneider",
    statement:
      "For $t$ from 0 to 365 and $u = 2141t + 197913$, the month is $\\lfloor u/2^{16} \\rfloor$ and the days before $t$ in it are $\\lfloor (u \\bmod 2^{16})/2141 \\rfloor$.",
    code: `(t) => {
      const u = 2141 * t + 197913, k = Math.floor((5 * t + 2) / 153);
      return u >> 16 === k + 3 && Math.floor((u & 65535) / 2141) === t - Math.floor((153 * k + 2) / 5);
    }`,
    options: { range: "0..365" },
  }),
  rangeClaim({
    id: "neri-schneider-to-date",
    source: "Neri and Schneider",
    formula: "neriSchneiderToDate",
    from: "-32800-03-01",
    to: "2907005-06-05",
  }),
  rangeClaim({
    id: "neri-schneider-to-days",
    source: "Neri and Schneider",
    formula: "neriSchneiderToDays",
    from: "-32800-03-01",
    to: "2906945-02-28",
  }),
  rangeClaim({
    id: "joffe-to-date",
    source: "Joffe",
    formula: "joffeToDate",
    from: "-32800-03-01",
    to: "2906945-01-22",
  }),
  rangeClaim({
    id: "joffe-weekday",
    source: "Joffe",
    formula: "joffeWeekday",
    from: "-243014-03-21",
    to: "246953-10-13",
  }),
  rangeClaim({
    id: "baum-roundup-to-date",
    source: "Baum §3.4.1.2",
    formula: "baumRoundupToDate",
    ...always,
  }),
  rangeClaim({
    id: "baum-division-to-date",
    source: "Baum §3.3.1 (5) and §3.4.1.2",
    formula: "baumDivisionToDate",
    from: "0000-03-01",
    to: null,
  }),
  rangeClaim({ id: "plain-leap", source: "The Gregorian rule", formula: "plainLeap", ...always }),
  rangeClaim({ id: "mask-leap", source: "The Gregorian rule, rearranged", formula: "maskLeap", ...always }),
  rangeClaim({ id: "hueffner-leap", source: "Hüffner", formula: "hueffnerLeap", from: -2, to: 102499 }),
];
