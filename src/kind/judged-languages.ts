// Which languages a rule about imports checks. A config that was written for JavaScript must not start to fail
// when espalier supports a new language, so a rule checks another language only if the config asks for it.
import type { Language } from "../model/languages/language.ts";
import { languageOf, LANGUAGES, languagesIn, sourcesIn } from "../model/languages/languages.ts";
import type { Project } from "../model/project/project.ts";
import type { Tree } from "../model/project/tree.ts";
import type { PathTest } from "../support/patterns/glob.ts";
import type { Rule } from "./kind.ts";

/** Only a pattern that matches every file matches this path. */
const ANY_FILE = "\0/\0";

const FIRST = LANGUAGES[0]!;
const known = new WeakMap<Tree, WeakMap<Rule, readonly Language[]>>();

/** Considers only the languages that the project has source files in. */
export function languagesJudgedBy(rule: Rule, project: Project): readonly Language[] {
  const { tree } = project;
  if (!known.has(tree)) known.set(tree, new WeakMap());
  const byRule = known.get(tree)!;
  if (!byRule.has(rule)) byRule.set(rule, choose(rule, project));
  return byRule.get(rule)!;
}

function choose(rule: Rule, project: Project): readonly Language[] {
  const { tree } = project;
  const present = languagesIn(tree);
  if (!rule.kind.judgesEveryLanguage) return [FIRST];
  const listed = rule.languages?.listed;
  const usual = present.filter(
    (each) => listed?.includes(each.id) ?? (each === FIRST || !present.includes(FIRST)),
  );
  // A project with documents and no code has no language, but its rules still check the imports in those
  // documents.
  if (usual.length === present.length) return listed || present.includes(FIRST) ? usual : [FIRST, ...usual];

  const names = namedFiles(rule, project);
  const named = present.filter((language) => sourcesIn(tree, language).some(names));
  // Such a rule checks only the default languages, unless it would then have nothing to check.
  const isCautious = listed !== undefined || rule.languages?.isTranslated || rule.spec.inherited;
  if (isCautious && named.some((language) => usual.includes(language))) return usual;
  return present.filter((language) => usual.includes(language) || named.includes(language));
}

/** The files that a rule's paths, layers or targets name. A pattern that matches every file does not count. */
function namedFiles(rule: Rule, project: Project): PathTest {
  const { includes, partsOf, targets } = rule.kind.importScope?.(rule.options, project) ?? {};
  const tests = [rule.matches, includes, partsOf && ((file: string) => partsOf(file).length > 0), targets];
  const specific = tests.filter((test) => test !== undefined && !test(ANY_FILE));
  return (file) => rule.matches(file) && (includes?.(file) ?? true) && specific.some((test) => test!(file));
}

/**
 * Accepts every path except the source files of languages that the rule skips. Undefined if the rule skips no
 * language.
 */
export function judgedFiles(rule: Rule, project: Project): PathTest | undefined {
  const { tree } = project;
  const judged = languagesJudgedBy(rule, project);
  const isWhole = (language: Language): boolean => judged.includes(language) && !language.leavesOut;
  if (LANGUAGES.every((language) => isWhole(language) || !tree.files.some((path) => language.owns(path))))
    return undefined;
  return (path) => {
    const language = languageOf(path);
    return !language || (judged.includes(language) && !language.leavesOut?.(tree, path));
  };
}

/** The ids of the languages that a config's rules need in the import graph. */
export function languagesNeededBy(rules: readonly Rule[], project: Project): string[] {
  const judged = rules.flatMap((rule) => (rule.kind.importScope ? languagesJudgedBy(rule, project) : []));
  return [FIRST.id, ...(project.options.declared?.languages ?? []), ...judged.map(({ id }) => id)];
}

export interface LanguageAccount {
  /** The names of the languages that at least one rule checked. */
  readonly judged: readonly string[];
  /** The languages that a rule could check but did not, in a config without the key `languages`. */
  readonly skipped: readonly string[];
  readonly skippedBy: readonly string[];
  /** The value of `languages` that includes every language of the project. */
  readonly allIds: readonly string[];
  /** The ids of the `judged` and the `skipped` languages. */
  readonly ids: { judged: string[]; skipped: string[] };
}

/** For the summary of a check. Undefined for a project that has only one language. */
export function accountOfLanguages(rules: readonly Rule[], project: Project): LanguageAccount | undefined {
  const present = languagesIn(project.tree);
  const judging = rules.filter(({ kind }) => kind.importScope !== undefined);
  if (present.length < 2 || judging.length === 0) return undefined;
  const judges = (rule: Rule, language: Language): boolean =>
    languagesJudgedBy(rule, project).includes(language);
  const skips = (rule: Rule, language: Language): boolean => {
    if (!rule.kind.judgesEveryLanguage || rule.languages?.listed || judges(rule, language)) return false;
    const { includes, partsOf } = rule.kind.importScope!(rule.options, project);
    const isCovered: PathTest = (file) =>
      rule.matches(file) && (includes?.(file) ?? (partsOf === undefined || partsOf(file).length > 0));
    return sourcesIn(project.tree, language).some(isCovered);
  };
  const where = (test: typeof judges): Language[] =>
    present.filter((language) => judging.some((rule) => test(rule, language)));
  const [judged, skipped] = [where(judges), where(skips)];
  return {
    judged: judged.map(({ name }) => name),
    skipped: skipped.map(({ name }) => name),
    ids: { judged: judged.map(({ id }) => id), skipped: skipped.map(({ id }) => id) },
    skippedBy: judging
      .filter((rule) => present.some((language) => skips(rule, language)))
      .map(({ id }) => id),
    allIds: present.map(({ id }) => id),
  };
}
