import { expect, test } from "vitest";
import { readList, readPoints } from "./read-table.ts";

test.each([
  "1,365\n4,1461",
  "Days before each year\n\nyear,days\r\n1,365\r\n,\r\n4,1461\r\n",
  'sep=;\n"x";"y"\n"1";"365,0"\n"4";"1 461"',
  'year,days\n1,365.0\n4,"1,461"',
  "y\tnote\tx\n365\tfirst\t1\n1461\tleap\t4",
  "name,year,days\none,1,365\nfour,4,1.461E+03",
  "# from the almanac\n  1   365\n  4  1461",
])("%j", (text) => {
  expect(readPoints(text)).toEqual([
    { x: 1n, y: 365n },
    { x: 4n, y: 1461n },
  ]);
});

test.each([
  ["x,y\n1,365\n4,1,461", 3, "more numbers than the first"],
  ["x;y\n1;365\n4;1.461", 3, "not a whole number"],
  ["x;y\n1;31,000", 2, "could be 31 or 31000"],
  ["x,y\n#REF!,0\n1,31\n2,61", 2, '"#REF!" is not a whole number'],
  ["x,y\n1,31\n2,", 3, "has no y"],
  ["x,y\n1,1.23E+11", 2, "not a whole number"],
  ["1,2,3\n4,5,6", 1, "3 columns of numbers"],
  ["31\n30\n31", 1, "--values or --lengths"],
])("%j is refused at line %i", (text, line, message) => {
  expect(() => readPoints(text)).toThrow(
    expect.objectContaining({ line, message: expect.stringContaining(message) }),
  );
});

test("lists", () => {
  expect(readList("[31, 30; −1 2,]", "--values")).toEqual([31n, 30n, -1n, 2n]);
  expect(() => readList("31,,30", "--values")).toThrow("--values has a gap");
});
