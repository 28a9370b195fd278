// An import rule finds nothing in a language whose imports are not read. That must not look like a pass.
import type { Part } from "../kind/boundary.ts";
import type { Rule } from "../kind/kind.ts";
import { languagesJudgedBy } from "../kind/judged-languages.ts";
import { isSource, languageOf, languagesIn, sourcesIn } from "../model/languages/languages.ts";
import { unreadLanguageOf } from "../model/languages/unread.ts";
import type { Notice } from "../model/project/notice.ts";
import type { Project } from "../model/project/project.ts";
import { roleOf } from "../model/project/roles.ts";
import type { Tree } from "../model/project/tree.ts";
import { getOrCreate } from "../support/collections.ts";
import { commonFolder } from "../support/paths.ts";
import { abridged, listed } from "../support/text.ts";
import type { PathTest } from "../support/patterns/glob.ts";

const NAMED_PARTS = 5;

interface UnreadPart {
  name: string;
  files: string[];
}

const unreadSources = new WeakMap<Tree, string[]>();

/**
 * Reports the rules, layers, elements and modules whose sources are all in a language that is not read or not
 * checked.
 */
export function unreadLanguageNotices(
  rules: readonly Rule[],
  project: Project,
  isReported: PathTest,
): Notice[] {
  return [
    ...notRead(
      rules.filter(({ kind }) => kind.importScope !== undefined),
      project,
      isReported,
    ),
    ...rules.flatMap((rule) => notJudged(rule, project, isReported)),
  ];
}

/** For a kind that supports only JavaScript, or a language that is missing from the key `languages`. */
function notJudged(rule: Rule, project: Project, isReported: PathTest): Notice[] {
  const { tree } = project;
  const judged = languagesJudgedBy(rule, project);
  const others = languagesIn(tree).filter((language) => !judged.includes(language));
  const files = others.flatMap((language) => sourcesIn(tree, language)).filter(isReported);
  if (files.length === 0 || rule.spec.inherited) return [];
  const parts = unreadParts(rule, project, files);
  if (parts.length === 0) return [];
  const meant = others.filter((each) => parts.some((part) => part.files.some((file) => each.owns(file))));
  const [names, ids] = [meant.map(({ name }) => name), meant.map(({ id }) => `\`${id}\``)];
  const where = listed(
    abridged(
      parts.map(({ name }) => name),
      NAMED_PARTS,
    ),
    "or",
  );
  const message = rule.kind.judgesEveryLanguage
    ? `${listed(names, "or")} is not enabled, so no import was checked for ${where}. Add ${listed(ids, "and")} to \`languages\``
    : `\`${rule.kindName}\` is only for JavaScript and TypeScript, so no ${listed(names, "or")} was checked for ${where}`;
  return [{ message }];
}

/** One notice for all the rules, layers, elements and modules that have sources only in such languages. */
function notRead(rules: readonly Rule[], project: Project, isReported: PathTest): Notice[] {
  const { tree } = project;
  if (!unreadSources.has(tree))
    unreadSources.set(
      tree,
      tree.files.filter((file) => unreadLanguageOf(tree, file)),
    );
  const unread = unreadSources.get(tree)!.filter(isReported);
  if (unread.length === 0) return [];

  const parts = rules.flatMap((rule) => unreadParts(rule, project, unread));
  if (parts.length === 0) return [];
  const languages = new Set(parts.flatMap(({ files }) => files.map((file) => unreadLanguageOf(tree, file)!)));
  const names = abridged([...new Set(parts.map(({ name }) => name))], NAMED_PARTS);
  const message =
    `espalier does not read imports in ${listed([...languages].sort(), "or")}, ` +
    `so no import was checked for ${listed(names, "or")}`;
  return [{ message }];
}

/**
 * The parts that have only unread sources. If the whole rule has only unread sources, it is returned as the
 * only part.
 */
function unreadParts(rule: Rule, project: Project, unread: readonly string[]): UnreadPart[] {
  const { tree } = project;
  const { includes, partsOf } = rule.kind.importScope?.(rule.options, project) ?? {};
  const isCovered: PathTest = (file) => rule.matches(file) && (includes?.(file) ?? true);
  const judged = languagesJudgedBy(rule, project);
  const isChecked: PathTest = (file) =>
    isSource(file) && judged.includes(languageOf(file)!) && isCovered(file);
  const covered = unread.filter(isCovered);
  const meant = rule.globs.length > 0 ? covered : covered.filter((file) => !isSupportFile(file));
  if (meant.length > 0 && !tree.files.some(isChecked))
    return [{ name: `the rule \`${rule.id}\``, files: meant }];
  if (!partsOf) return [];

  const parts = new Map<string, { part: Part; files: string[] }>();
  for (const file of covered) {
    for (const part of partsOf(file)) {
      // A wildcard also matches a single script or a folder of scripts, which are not real modules.
      const isStray = part.type === "module" && (isSupportFile(file) || !tree.hasFolder(part.name));
      if (!isStray) getOrCreate(parts, keyOf(part), () => ({ part, files: [] })).files.push(file);
    }
  }
  for (const file of tree.files) {
    if (parts.size === 0) break;
    if (isChecked(file)) for (const part of partsOf(file)) parts.delete(keyOf(part));
  }
  return Array.from(parts.values(), ({ part, files }) => ({ name: describe(part, files), files }));
}

function isSupportFile(file: string): boolean {
  const role = roleOf(file);
  return role === "script" || role === "fixture";
}

function keyOf({ type, name, captures }: Part): string {
  return JSON.stringify([type, name, captures]);
}

/** An element with captures has many instances, so its folder is added to show which one is meant. */
function describe({ type, name, captures = {} }: Part, files: readonly string[]): string {
  const folder = Object.keys(captures).length > 0 ? commonFolder(files) : "";
  return `the ${type} \`${name}\`${folder && ` in ${folder}`}`;
}
