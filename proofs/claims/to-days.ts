import type { Claim } from "../claim.ts";
import { always, flooredClaim, holdsClaim, rangeClaim } from "../kinds.ts";

export const toDaysClaims: Claim[] = [
  rangeClaim({
    id: "baum-integer-to-days",
    source: "Baum §2.3.1 (1)",
    formula: "baumIntegerToDays",
    ...always,
  }),
  rangeClaim({ id: "baum-table-to-days", source: "Baum §2.2.1", formula: "baumTableToDays", ...always }),
  rangeClaim({ id: "baum-real-to-days", source: "Baum §2.3.1 (2)", formula: "baumRealToDays", ...always }),
  rangeClaim({ id: "baum-shift-to-days", source: "Baum §2.2.1", formula: "baumShiftToDays", ...always }),
  rangeClaim({
    id: "baum-to-rata-die",
    source: "Baum §5.2 (2)",
    formula: "baumToRataDie",
    from: "0000-03-01",
    to: null,
  }),
  rangeClaim({
    id: "baum-julian-to-days",
    source: "Baum §2.3.2 (1)",
    formula: "baumJulianToDays",
    ...always,
  }),
  rangeClaim({
    id: "baum-julian-real-to-days",
    source: "Baum §2.3.2 (2)",
    formula: "baumJulianRealToDays",
    ...always,
  }),
  rangeClaim({
    id: "meeus-to-days",
    source: "Meeus, in Baum §2.3.1 (3)",
    formula: "meeusToDays",
    from: "-0099-03-01",
    to: null,
  }),
  flooredClaim({
    id: "meeus-floored-to-days",
    source: "Baum §2.3.1 (3)",
    formula: "meeusToDays",
  }),
  rangeClaim({
    id: "meeus-julian-to-days",
    source: "Meeus, in Baum §2.3.2 (3)",
    formula: "meeusJulianToDays",
    from: "-4716-03-01",
    to: null,
  }),
  flooredClaim({
    id: "meeus-julian-floored-to-days",
    source: "Baum §2.3.2 (3)",
    formula: "meeusJulianToDays",
  }),
  rangeClaim({
    id: "fliegel-to-days",
    source: "The Explanatory Supplement, in Baum §2.3.1 (4)",
    formula: "fliegelToDays",
    from: "-4800-03-01",
    to: null,
  }),
  holdsClaim({
    id: "to-mjd",
    source: "Baum §4",
    statement: "With $-678882$ for its constant, `baumIntegerToDays` gives the MJD of every day.",
    formula: "baumIntegerToDays",
    edit: ["+ 1721118.5", "- 678882"],
    options: { count: "mjd" },
  }),
];
