// Tables as people type them and spreadsheets save them. What could be read in two ways is refused.
import Papa from "papaparse";
import { InputError } from "../input-error.ts";

interface Row {
  line: number;
  cells: string[];
}

const plain = (cell: string): string =>
  cell
    .normalize("NFKC")
    .replace(/[−–]/g, "-")
    .replace(/^=?["']|"$/g, "")
    .trim();
const looksNumeric = (cell: string): boolean => /^[-+(]?[.,]?\d[\d\s.,'’_]*(e[-+]?\d+)?\)?$/i.test(cell);
const shown = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;

function wholeNumber(cell: string, line?: number): bigint {
  if (/^[-+]?\d{1,60}$/.test(cell)) return BigInt(cell);
  const [, digits, mark] =
    /^([-+]?[1-9]\d{0,2}(?:([\s.,'’_])\d{3})(?:\2\d{3})*)(?:(?!\2)[.,]0+)?$/.exec(cell) ?? [];
  // A fraction is of no use here, so 1,234 is a thousand and more. But 31.000 could be either.
  if (/^[-+]?[1-9]\d{0,2}[.,]000$/.test(cell)) {
    throw new InputError(
      `${shown(cell)} could be ${cell.slice(0, -4)} or ${cell.replace(/[.,]/, "")}. Save the numbers with no decimals and no separators.`,
      line,
    );
  }
  if (digits && !(mark === "." && /^[-+]?\d+\.\d{3}$/.test(cell)))
    return BigInt(digits.replace(/[^-\d]/g, ""));
  const [, whole] = /^([-+]?\d{1,60})[.,]0*$/.exec(cell) ?? [];
  if (whole !== undefined) return BigInt(whole);
  // A spreadsheet rounds what it writes with an exponent, so only a number with all its digits will do.
  const [, lead, decimals = "", exponent] = /^([-+]?\d+)(?:[.,](\d+))?e\+?(\d\d?)$/i.exec(cell) ?? [];
  if (lead && decimals.length >= Number(exponent) && /^0*$/.test(decimals.slice(Number(exponent)))) {
    return BigInt(lead + decimals.slice(0, Number(exponent)));
  }
  const advice = looksNumeric(cell) ? " Write its digits alone, with no decimals and no separators." : "";
  throw new InputError(`${shown(cell)} is not a whole number.${advice}`, line);
}

/** "31, 30, 31", with commas, semicolons or spaces, and with or without brackets. */
export function readList(text: string, name: string): bigint[] {
  const list = plain(text)
    .replace(/^[[{(]|[\]})]$/g, "")
    .trim()
    .replace(/[,;]$/, "");
  const cells = list.split(/\s*[,;]\s*|\s+/);
  if (cells.includes(""))
    throw new InputError(`${name} ${list === "" ? "is empty" : "has a gap"}. Write it as 31,30,31.`);
  return cells.map((cell) => wholeNumber(cell));
}

function rowsWith(delimiter: string, lines: string[]): Row[] {
  const split = (text: string): string[] => {
    if (delimiter === " ") return text.trim().split(/\s+/);
    return text.includes('"')
      ? (Papa.parse<string[]>(text, { delimiter }).data[0] ?? [])
      : text.split(delimiter);
  };
  return lines
    .map((text, index) => ({
      line: index + 1,
      cells: /^\s*(#\s|\/\/|```|sep=)/.test(text) ? [] : split(text).map(plain),
    }))
    .filter(({ cells }) => cells.some((cell) => cell !== ""));
}

const numbersIn = ({ cells }: Row): number => cells.filter(looksNumeric).length;

/** The delimiter that makes the most rows hold two numbers. On a tie, the one least likely to stand inside a number. */
function chooseDelimiter(lines: string[]): string {
  const sample = lines.filter((text) => /\d/.test(text)).slice(0, 200);
  const score = (delimiter: string): number =>
    rowsWith(delimiter, sample).filter((row) => numbersIn(row) >= 2).length;
  return ["\t", ";", "|", ",", " "].reduce((best, next) => (score(next) > score(best) ? next : best));
}

function chooseColumns(header: Row | undefined, data: Row[]): [x: number, y: number] {
  const named = (name: string): number =>
    header?.cells.findIndex((cell) => cell.toLowerCase() === name) ?? -1;
  if (named("x") >= 0 && named("y") >= 0) return [named("x"), named("y")];
  const sample = data.slice(0, 200);
  const width = Math.max(...sample.map(({ cells }) => cells.length));
  const numeric = Array.from({ length: width }, (_, column) => column).filter(
    (column) => 2 * sample.filter(({ cells }) => looksNumeric(cells[column] ?? "")).length > sample.length,
  );
  if (numeric.length === 2) return [numeric[0], numeric[1]];
  throw new InputError(
    `the table has ${numeric.length} columns of numbers. Keep two, or head the two that you mean with x and y.`,
    data[0].line,
  );
}

/** Points from an x and a y column. Titles and a header may stand above them. */
export function readPoints(text: string): { x: bigint; y: bigint }[] {
  const lines = text.split(/\r\n?|\n/);
  const rows = rowsWith(chooseDelimiter(lines), lines);
  const first = rows.findIndex(
    (row) => numbersIn(row) >= 2 && 2 * numbersIn(row) >= row.cells.filter(Boolean).length,
  );
  if (first < 0) {
    const advice = rows.some(numbersIn)
      ? "For one column of numbers, use --values or --lengths."
      : "Give an x and a y in each row.";
    throw new InputError(`no row has two numbers. ${advice}`, rows[0]?.line);
  }
  const [header, data] = [rows[first - 1], rows.slice(first)];
  const columns = chooseColumns(header, data);
  // A first row with one cell mistyped must not pass for a header.
  const broken = rows
    .slice(0, first)
    .find(({ cells }) => columns.some((column) => looksNumeric(cells[column] ?? "")));

  return [...(broken ? [broken] : []), ...data].map(({ line, cells }) => {
    const [x, y] = columns.map((column, index) => {
      if (!cells[column]) throw new InputError(`this row has no ${"xy"[index]}.`, line);
      return wholeNumber(cells[column], line);
    });
    if (cells.slice(Math.max(data[0].cells.length, header?.cells.length ?? 0)).some(looksNumeric)) {
      throw new InputError(
        "this row has more numbers than the first. Save the numbers with no separators.",
        line,
      );
    }
    return { x, y };
  });
}
