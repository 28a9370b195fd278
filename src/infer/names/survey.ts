// Examines each name for evidence of the case that the team uses.
import { CaseCheck, chosenPart } from "../../analysis/names/case-check.ts";
import { isDictatedName } from "../../model/languages/javascript/frameworks/dictated-names.ts";
import { foundByName } from "../../model/languages/javascript/frameworks/named-files.ts";
import { isSourceFile } from "../../model/languages/javascript/source-files.ts";
import { getOrCreate } from "../../support/collections.ts";
import type { Project } from "../../model/project/project.ts";
import { basename, extname, stem } from "../../support/paths.ts";
import { matchGlobs } from "../../support/patterns/glob.ts";
import type { NameCase } from "../../support/patterns/name-case.ts";
import { outsideFolders } from "../globs.ts";
import { sampleOf, testFolderOf } from "../samples.ts";

export const CASES: NameCase[] = ["kebab-case", "camelCase", "snake_case", "PascalCase"];

const INDEX = "**/index.*";
const HOOK = "**/use[A-Z]*";

/** Names with their own convention, such as `useCart` or `[id]`, or from a tool that was not detected. */
const CUSTOMS = [
  ".*/**",
  INDEX,
  HOOK,
  ...["_*", "\\[*", "(*", "@*", "+*", "$*"].map((name) => `**/${name}`),
].map((glob) => ({ glob, matches: matchGlobs(glob) }));

export interface Name {
  path: string;
  fits(cases: readonly NameCase[]): boolean;
  /** False for a name such as `cart`, which is valid in most cases, and for a name that matches `CUSTOMS`. */
  isEvidence: boolean;
  /** The glob in `CUSTOMS` that matches the name. */
  custom: string | undefined;
  /** A glob for the folder of tests that it is in. */
  testFolder: string | undefined;
  /** A glob for the folder of routes that it is in, where a name is a URL. */
  routeFolder: string | undefined;
  /** A glob for the folder of samples that it is in, where the team's conventions do not apply. */
  sampleFolder: string | undefined;
}

/** Skips the names that a framework or tool requires, because no rule checks them. */
export function surveyNames(project: Project, paths: readonly string[]): Name[] {
  const checks = new Map<NameCase, CaseCheck>();
  const checkOf = (nameCase: NameCase) => getOrCreate(checks, nameCase, () => new CaseCheck(nameCase));
  return paths
    .filter((path) => !isDictatedName(project, path))
    .map((path) => {
      const own = project.tree.hasFolder(path) ? basename(path) : chosenPart(stem(path), extname(path));
      const verdicts = new Map<NameCase, boolean>();
      const isIn = (nameCase: NameCase) =>
        getOrCreate(verdicts, nameCase, () => checkOf(nameCase).accepts(own));
      const custom = CUSTOMS.find(({ matches }) => matches(path))?.glob;
      return {
        path,
        fits: (cases) => cases.some(isIn),
        isEvidence: custom === undefined && !(isIn("kebab-case") && isIn("snake_case")),
        custom,
        testFolder: testFolderOf(path),
        routeFolder: routeFolderOf(project, path),
        sampleFolder: sampleOf(project, path)?.glob,
      };
    });
}

function routeFolderOf(project: Project, path: string): string | undefined {
  const folder = path.split("/").find((name) => name === "pages" || name === "routes");
  return folder !== undefined && foundByName(project, path)?.kind === "route" ? `**/${folder}` : undefined;
}

export interface Verdict {
  following: Name[];
  breaking: Name[];
  /** For the rule's `paths`. */
  exclusions: string[];
}

/**
 * Splits the names into those that follow and those that break the cases. Test folders and `CUSTOMS` that do
 * not fit are excluded as a whole.
 */
export function judgeNames(names: readonly Name[], cases: readonly NameCase[]): Verdict {
  const misfits = names.filter((name) => name.sampleFolder === undefined && !name.fits(cases));
  const customs = new Set(misfits.flatMap(({ custom }) => custom ?? []));
  // Exclude index files and hooks from a PascalCase rule even if there are none yet, because some will be
  // added.
  const isPascal = cases.every((nameCase) => nameCase === "PascalCase");
  if (isPascal && names.some(({ path }) => isSourceFile(path))) {
    customs.add(INDEX).add(HOOK);
  }
  const folders = new Set([
    ...names.flatMap(({ sampleFolder }) => sampleFolder ?? []),
    ...misfits.flatMap(({ custom, testFolder }) => (custom === undefined && testFolder) || []),
    ...(isPascal ? misfits.flatMap(({ routeFolder }) => routeFolder ?? []) : []),
  ]);
  const judged = names.filter(
    ({ custom, testFolder, routeFolder, sampleFolder }) =>
      sampleFolder === undefined &&
      !customs.has(custom ?? "") &&
      !folders.has(testFolder ?? "") &&
      !folders.has(routeFolder ?? ""),
  );
  return {
    following: judged.filter((name) => name.isEvidence && name.fits(cases)),
    breaking: judged.filter((name) => !name.fits(cases)),
    exclusions: [...outsideFolders([...folders]), ...[...customs].sort().map((glob) => `!${glob}`)],
  };
}
