import type { ClaimHeading } from "../claim.ts";
import { findFormula } from "../find-formula.ts";
import { listChapters, type BookChapter } from "./book.ts";
import { locateClaim } from "./locate.ts";
import { Pool, type Job, type OnProgress } from "./pool.ts";
import { comparedWithRecord, recordedOutcome } from "./records.ts";
import type { ChapterResult, CheckReport, ClaimResult, Problem } from "./report.ts";
import type { ClaimOutcome } from "./worker.ts";

export type * from "./report.ts";

export interface CheckOptions {
  /** Called as each job starts, with the fraction of jobs that are done. */
  onProgress?: OnProgress;
  /** How long one cell may run. */
  timeoutSeconds?: number;
  /** What to do with slow claims: show their records (the default), run and compare them, or just run them. */
  slowClaims?: "skip" | "compare" | "run";
  /** Whether every claim must be shown. By default, whether all the book's chapters were given. */
  wholeBook?: boolean;
  /** The URL of a module that exports `claims`. By default, the book's. */
  claimsModule?: string;
  /** Workers that were started early, to save time. The check closes them. */
  pool?: Pool;
}

/** Runs the cells of these chapters and the claims that they show. */
export async function checkChapters(
  chapters: BookChapter[],
  options: CheckOptions = {},
): Promise<CheckReport> {
  const { pool = new Pool() } = options;
  try {
    return await checkIn(pool, chapters, options);
  } finally {
    pool.close();
  }
}

async function checkIn(pool: Pool, chapters: BookChapter[], options: CheckOptions): Promise<CheckReport> {
  const {
    onProgress,
    timeoutSeconds = 10,
    slowClaims = "skip",
    wholeBook = isWholeBook(chapters),
    claimsModule = new URL("../index.ts", import.meta.url).href,
  } = options;
  const needsClaims = wholeBook || chapters.some((chapter) => claimsShownIn(chapter).length > 0);
  const claims = needsClaims ? await pool.listClaims(claimsModule) : [];
  const shown = firstShowings(chapters, claims);

  const results = chapters.map(({ path, slug }): ChapterResult => ({ path, slug, cells: [] }));
  const cellJobs = chapters.flatMap(({ path, cells }, index): Job[] => {
    const run: Job["run"] = async (lane) => {
      results[index].cells = await lane.runCells(cells, timeoutSeconds);
    };
    return cells.length > 0 ? [{ label: path, run }] : [];
  });
  const outcomes = new Map<ClaimHeading, ClaimOutcome>();
  const isSkipped = (claim: ClaimHeading): boolean => claim.slow === true && slowClaims === "skip";
  for (const claim of [...shown.keys()].filter(isSkipped)) outcomes.set(claim, recordedOutcome(claim));
  const claimJobs = [...shown.keys()]
    .filter((claim) => !isSkipped(claim))
    .map((claim): Job => ({
      label: claim.id,
      async run(lane) {
        const outcome = await lane.runClaim(claimsModule, claim.id);
        outcomes.set(
          claim,
          claim.slow && slowClaims === "compare" ? comparedWithRecord(claim, outcome) : outcome,
        );
      },
    }));
  // Claims first, so that one chapter's cells need no process of their own.
  await pool.run([...claimJobs, ...cellJobs], onProgress);

  const problemOf = (claim: ClaimHeading, message: string): Problem => ({
    ...locateClaim(claimsModule, claim.id),
    message: `The claim "${claim.id}" ${message}`,
  });
  const claimProblems = claims.flatMap((claim): Problem[] => {
    if (claims.find(({ id }) => id === claim.id) !== claim) return [problemOf(claim, "is written twice.")];
    const outcome = outcomes.get(claim);
    if (!outcome) return wholeBook ? [problemOf(claim, "is shown in no chapter.")] : [];
    if ("evidence" in outcome) return [];
    const problem = problemOf(claim, `failed: ${outcome.failure.message}`);
    return [{ ...outcome.failure, ...problem, formulas: locateFormulas(claim) }];
  });

  return {
    claims: [...shown].map(([claim, chapter]) =>
      claimResult(claim, chapter, outcomes.get(claim)!, isSkipped(claim)),
    ),
    chapters: results,
    problems: [
      ...chapters.flatMap((chapter, index) => chapterProblems(chapter, results[index], claims)),
      ...claimProblems,
    ],
  };
}

export function claimsShownIn({ directives }: BookChapter): string[] {
  return [...new Set(directives.filter(({ kind }) => kind === "claim").map(({ name }) => name))];
}

function isWholeBook(chapters: BookChapter[]): boolean {
  const book = listChapters();
  return book.length > 0 && book.every(({ path }) => chapters.some((chapter) => chapter.path === path));
}

/** Each claim that is shown, in reading order, with the slug of the chapter that shows it first. */
function firstShowings(chapters: BookChapter[], claims: ClaimHeading[]): Map<ClaimHeading, string> {
  const shown = new Map<ClaimHeading, string>();
  for (const chapter of chapters) {
    for (const id of claimsShownIn(chapter)) {
      const claim = claims.find((claim) => claim.id === id);
      if (claim && !shown.has(claim)) shown.set(claim, chapter.slug);
    }
  }
  return shown;
}

function claimResult(
  { id, method, refutes }: ClaimHeading,
  chapter: string,
  outcome: ClaimOutcome,
  isSkipped: boolean,
): ClaimResult {
  if ("failure" in outcome) return { id, chapter, method, status: "failed", cases: 0, findings: [] };
  return {
    id,
    chapter,
    method,
    status: isSkipped ? "skipped" : refutes ? "refuted" : "proved",
    ...outcome.evidence,
  };
}

function chapterProblems(chapter: BookChapter, { cells }: ChapterResult, claims: ClaimHeading[]): Problem[] {
  const unknownNames = chapter.directives.flatMap(({ kind, name, line }) => {
    if (kind === "claim" && !claims.some(({ id }) => id === name)) {
      return [{ line, message: `No claim in proofs/ has the id "${name}".` }];
    }
    if (kind === "formula" && !findFormula(name)) {
      return [{ line, message: `No function in src/formulas/ is named "${name}".` }];
    }
    return [];
  });
  return [...unknownNames, ...cells.flatMap((cell) => cell.failures)]
    .sort((a, b) => a.line - b.line)
    .map((failure) => ({ file: chapter.path, ...failure }));
}

function locateFormulas({ formulas = [] }: ClaimHeading): Problem["formulas"] {
  return formulas.flatMap((name) => {
    const formula = findFormula(name);
    return formula ? [{ name, file: formula.file, line: formula.line }] : [];
  });
}
