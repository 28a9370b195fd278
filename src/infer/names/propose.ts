import { foldersAbove } from "../../analysis/names/entries.ts";
import { isSourceFile } from "../../model/languages/javascript/source-files.ts";
import type { Project } from "../../model/project/project.ts";
import { groupBy } from "../../support/collections.ts";
import { UserError } from "../../support/errors.ts";
import { childPath, extname, isWithin } from "../../support/paths.ts";
import { escapeGlob, matchGlobs } from "../../support/patterns/glob.ts";
import type { NameCase } from "../../support/patterns/name-case.ts";
import { grouped, listed } from "../../support/text.ts";
import { anyOf, extensionsGlob, oneOrAll } from "../globs.ts";
import {
  type Inferred,
  LEAST_CASES,
  type LeftOut,
  mostly,
  type Proposal,
  tallyOf,
  weigh,
} from "../proposal.ts";
import {
  agrees,
  type Convention,
  findConventions,
  homeOf,
  isSettled,
  mixedConvention,
} from "./conventions.ts";
import { type StatedRule, statedRules } from "./stated.ts";
import { CASES, judgeNames, type Name, surveyNames } from "./survey.ts";
import { isInstalledFile } from "../../model/project/roles.ts";

/** The extensions that share a convention. Components are often named otherwise than plain modules. */
const SCRIPTS = ["js mjs cjs ts mts cts", "jsx tsx", "vue", "svelte", "astro"];
const OTHERS = [
  "css scss less",
  "py",
  "rs",
  "go",
  "java kt",
  "rb",
  "php",
  "cs",
  "swift",
  "dart",
  "c h cc cpp hpp",
];
const LANGUAGES = new Map(
  [...SCRIPTS, ...OTHERS].flatMap((language) =>
    language.split(" ").map((extension) => [`.${extension}`, language]),
  ),
);

const KINDS = { file: "filename_case", folder: "dirname_case" };

/** A proposed rule before its evidence is counted. */
interface Draft {
  about: keyof typeof KINDS;
  cases: NameCase[];
  globs: string[];
  /** The ESLint rule that it comes from. */
  source?: string;
}

/** A convention, and the names that it was inferred from. */
type Habit = Convention & { names: readonly Name[] };

/**
 * One proposal for each case that the project configures or uses. The proposal with the most evidence comes
 * first.
 */
export function proposeNaming(project: Project): Inferred[] {
  const own = project.tree.files.filter((path) => !isInstalledFile(path));
  const code = own.filter((path) => LANGUAGES.has(extname(path)));
  if (code.length === 0) return [];
  const holders = mainLanguage(code);
  const names = {
    file: surveyNames(project, code),
    folder: surveyNames(project, [...foldersAbove(holders)].filter(Boolean)),
  };
  const holding = holders.length < own.length ? `**/${extensionsGlob(holders)}` : undefined;

  const isHolder = new Set(holders);
  const stated = statedDrafts(project);
  const ofFiles = fileHabits(names.file);
  // Folders take the case of the files only if that convention covers most files of the main language.
  const ofHolders = ofFiles.filter(
    ({ folder, names: own }) =>
      own.some(({ path }) => isHolder.has(path)) &&
      holders.filter((path) => isWithin(path, folder)).length * 2 > holders.length,
  );
  const inferred = [
    ...drafts("file", ofFiles),
    ...drafts("folder", folderHabits(names.folder, ofHolders)),
  ].map((draft) => withoutStated(draft, stated));

  const proposals = merged([...stated, ...inferred], names)
    .flatMap((draft) => proposalOf(draft, names[draft.about], holding) ?? [])
    .sort((a, b) => b.files.following.length - a.files.following.length);
  return [...withOwnIds(proposals), ...unsettledNames(names.file, proposals)];
}

/** Reports the rule as left out if most of the names that show a case are not covered by any proposal. */
function unsettledNames(names: readonly Name[], proposals: readonly Proposal[]): LeftOut[] {
  const judged = new Set(proposals.flatMap(({ files }) => [...files.following, ...files.breaking]));
  const shown = names.filter(
    ({ isEvidence, sampleFolder, testFolder }) => isEvidence && !(sampleFolder ?? testFolder),
  );
  const open = shown.filter(({ path }) => !judged.has(path));
  const counts = CASES.flatMap((nameCase) => {
    const count = open.filter((name) => name.fits([nameCase])).length;
    return count > 0 ? `${grouped(count)} in ${nameCase}` : [];
  });
  if (open.length < Math.max(LEAST_CASES, shown.length / 2) || counts.length < 2) return [];
  return [
    {
      id: KINDS.file,
      reason: `the file names use several cases (${listed(counts, "and")})`,
      remedy: "Choose a case and add the rule. `espalier fix` then renames the other files.",
    },
  ];
}

/** The files of the most common language. The folders that contain them follow its convention. */
function mainLanguage(code: readonly string[]): string[] {
  const languages = groupBy(code, (path) => (isSourceFile(path) ? "" : LANGUAGES.get(extname(path))));
  return [...languages.values()].reduce((most, paths) => (paths.length > most.length ? paths : most));
}

function fileHabits(names: readonly Name[]): Habit[] {
  const languages = [...groupBy(names, ({ path }) => LANGUAGES.get(extname(path))!)].map(
    ([language, own]) => ({
      isScript: SCRIPTS.includes(language),
      own,
      habits: findConventions(own, homeOf(own)).map((convention): Habit => ({ ...convention, names: own })),
    }),
  );
  const scripts = languages.filter(({ isScript }) => isScript);
  // A script type with too few files takes the convention of the other script types, if its names agree.
  const ofScripts = scripts.flatMap(({ habits }) => habits);
  for (const language of scripts)
    if (language.habits.length === 0) language.habits = agreeingWith(ofScripts, language.own);

  const unsettled = languages.filter(({ own, habits }) => {
    const home = homeOf(own);
    return !isSettled(
      own.filter(({ path }) => isWithin(path, home)),
      habits,
    );
  });
  const mixed = [...groupBy(unsettled, (language) => language.isScript || language).values()].flatMap(
    (group) => {
      const own = group.flatMap((language) => language.own);
      const convention = mixedConvention(own);
      return convention ? { ...convention, names: own } : [];
    },
  );
  return [...languages.flatMap(({ habits }) => habits), ...mixed];
}

function folderHabits(names: readonly Name[], ofFiles: readonly Habit[]): Habit[] {
  const found = findConventions(names, "").map((convention) => ({ ...convention, names }));
  return found.length > 0 ? found : agreeingWith(ofFiles, names);
}

/**
 * Applies to `names` the first convention that some of them follow and none breaks. PascalCase is skipped,
 * because it is only for components.
 */
function agreeingWith(habits: readonly Habit[], names: readonly Name[]): Habit[] {
  const habit = habits.find(
    ({ folder, cases }) =>
      cases.length === 1 &&
      cases[0] !== "PascalCase" &&
      agrees(
        names.filter(({ path }) => isWithin(path, folder)),
        cases,
      ),
  );
  return habit ? [{ ...habit, names }] : [];
}

function drafts(about: Draft["about"], habits: readonly Habit[]): Draft[] {
  const globsOf = (some: readonly Habit[]): string[] => {
    const endings = [...groupBy(some, ({ folder }) => folder)].map(([folder, here]) => {
      const paths = here.flatMap(({ names }) =>
        names.flatMap(({ path }) => (isWithin(path, folder) ? path : [])),
      );
      return { folder: escapeGlob(folder), ending: about === "file" ? `**/${extensionsGlob(paths)}` : "**" };
    });
    return [...groupBy(endings, ({ ending }) => ending)].map(([ending, alike]) =>
      childPath(anyOf(alike.map(({ folder }) => folder)), ending),
    );
  };
  return [...groupBy(habits, ({ cases }) => cases.join()).values()].map((group) => {
    const enclaves = group.flatMap((habit) => (habit.enclaves ?? []).map((folder) => ({ ...habit, folder })));
    return {
      about,
      cases: group[0]!.cases,
      globs: [...globsOf(group), ...globsOf(enclaves).map((glob) => `!${glob}`)],
    };
  });
}

/** Packages with the same ESLint setting share one rule. */
function statedDrafts(project: Project): Draft[] {
  const keyOf = ({ about, globs, cases }: StatedRule): string => JSON.stringify([about, globs, cases]);
  return [...groupBy(statedRules(project), keyOf).values()].flatMap((alike) => {
    const folders = alike.map(({ folder }) => escapeGlob(folder));
    const start = folders.includes("") ? "" : anyOf(folders);
    const globs = alike[0]!.globs.map((glob) =>
      glob.replace(/^(!?)(.*)/, (_, not, rest) => not + childPath(start, rest)),
    );
    return isValid(globs) ? { ...alike[0]!, globs } : [];
  });
}

function isValid(globs: string[]): boolean {
  try {
    matchGlobs(globs);
    return true;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

function withoutStated(draft: Draft, stated: readonly Draft[]): Draft {
  const taken = stated.flatMap(({ about, cases, globs }) =>
    about === draft.about && cases.join() !== draft.cases.join() ? globs : [],
  );
  return {
    ...draft,
    globs: [...draft.globs, ...taken.flatMap((glob) => (glob.startsWith("!") ? [] : `!${glob}`))],
  };
}

/** Merges drafts that require the same case, unless their exclusions differ. */
function merged(all: readonly Draft[], names: Record<Draft["about"], Name[]>): Draft[] {
  const isExclusion = (glob: string): boolean => glob.startsWith("!");
  const keyOf = ({ about, cases, globs }: Draft): string =>
    JSON.stringify([about, cases, globs.filter(isExclusion)]);
  return [...groupBy(all, keyOf).values()].map((alike) => {
    const first = alike[0]!;
    const included = alike.flatMap(({ globs }) => globs.filter((glob) => !isExclusion(glob)));
    return { ...first, globs: [...widest(included, names[first.about]), ...first.globs.filter(isExclusion)] };
  });
}

/** Drops each glob whose matches are all matched by a wider glob. */
function widest(globs: readonly string[], names: readonly Name[]): string[] {
  const paths = names.map(({ path }) => path);
  const selections = globs
    .map((glob) => ({ glob, selected: new Set(paths.filter(matchGlobs(glob))) }))
    .sort((a, b) => b.selected.size - a.selected.size);
  return selections
    .filter(
      ({ selected }, i) =>
        !selections.slice(0, i).some((wider) => [...selected].every((path) => wider.selected.has(path))),
    )
    .map(({ glob }) => glob);
}

function proposalOf(
  { about, cases, globs, source }: Draft,
  names: readonly Name[],
  holding: string | undefined,
): Proposal | undefined {
  const matches = matchGlobs(globs);
  const selected = names.filter(({ path }) => matches(path));
  // Count again as the rule will, because the exclusions of one convention now apply to the whole group.
  const verdict = judgeNames(selected, cases);
  const tally = tallyOf(verdict);
  const holds = source
    ? selected.length > 0
    : mostly(tally) || (tally.kept > 0 && tally.kept === tally.total);
  if (!holds) return undefined;
  const { confidence, evidence } = weigh(tally, about);
  const reasons = [
    ...(tally.total > 0 ? [`${evidence} whose case can be determined`] : []),
    ...(source ? [`the lint rule ${source}`] : []),
  ];
  const pathsOf = (some: Name[]): string[] => some.map(({ path }) => path);
  return {
    id: `${cases.map((nameCase) => nameCase.replace(/[-_]?case/i, "").toLowerCase()).join("-or-")}-${about}s`,
    summary: `These ${about}s are named in ${listed(cases, "or")}`,
    confidence: source ? "high" : confidence,
    evidence: listed(reasons, "and"),
    files: { following: pathsOf(verdict.following), breaking: pathsOf(verdict.breaking) },
    rule: {
      kind: KINDS[about],
      paths: oneOrAll([...globs, ...verdict.exclusions]),
      ...(about === "folder" && holding !== undefined && { holding }),
      case: oneOrAll(cases),
    },
  };
}

function withOwnIds(proposals: readonly Proposal[]): Proposal[] {
  return proposals.map((proposal, index) => {
    const earlier = proposals.slice(0, index).filter(({ id }) => id === proposal.id).length;
    return earlier === 0 ? proposal : { ...proposal, id: `${proposal.id}-${earlier + 1}` };
  });
}
