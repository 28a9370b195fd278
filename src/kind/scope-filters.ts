// The tests of a rule's `scope_filter`.
import type { Project } from "../model/project/project.ts";
import type { Place } from "../support/documents/place.ts";
import { formatLocation } from "../support/errors.ts";
import { ancestors, childPath, dirname, isAboveRoot, joinPath, toSlashes } from "../support/paths.ts";
import { escapeGlob, hasWildcard, matchGlobs, type PathTest } from "../support/patterns/glob.ts";
import { deriveTarget } from "./extract-options.ts";
import type { Finding } from "./finding.ts";
import type { ScopeFilter } from "./rule.ts";
import type { ManifestOption, ScopeFilterOption } from "./scope-filter-option.ts";

export async function compileScopeFilters(option: ScopeFilterOption, id: string, place: Place) {
  const filters: ScopeFilter[] = [];
  if (option.has_ancestor) filters.push(hasAncestor(option.has_ancestor));
  if (option.changed_since !== undefined) filters.push(await changedSince(option.changed_since));
  for (const key of ["include_manifest_paths", "exclude_manifest_paths"] as const) {
    const manifest = option[key];
    if (manifest) filters.push(await listedIn(manifest, key === "include_manifest_paths", id, place.at(key)));
  }
  return filters;
}

function hasAncestor(names: readonly string[]): ScopeFilter {
  return {
    testFor({ tree }) {
      const known = new Map<string, boolean>();
      const inScope = (folder: string): boolean => {
        let answer = known.get(folder);
        if (answer === undefined) {
          const holdsOne = names.some((name) => tree.hasFile(childPath(folder, name)));
          known.set(folder, (answer = holdsOne || (folder !== "" && inScope(dirname(folder)))));
        }
        return answer;
      };
      return (path) => inScope(dirname(path));
    },
  };
}

function failure(message: string, help: string): Finding {
  return {
    message: `nothing was checked, since ${message}`,
    help,
    level: "error",
    keepMessage: true,
    isAboutRule: true,
  };
}

async function changedSince(ref: string): Promise<ScopeFilter> {
  const { committedSince } = await import("../model/project/git-diff.ts");
  return {
    readsGit: true,
    testFor(project) {
      const changed = committedSince(project, ref);
      if ("problem" in changed) return failure(changed.problem, changed.help);
      return (path) => changed.has(path);
    },
  };
}

async function listedIn(
  option: ManifestOption,
  keeps: boolean,
  id: string,
  place: Place,
): Promise<ScopeFilter> {
  const { source } = option;
  const extract = await (await import("./extract.ts")).compileExtract(option.extract, place.at("extract"));
  return {
    manifest: source,
    testFor(project: Project) {
      const { values, problems } = extract(project, source);
      const [problem] = problems;
      if (problem) {
        const where = formatLocation({ file: source, line: problem.line });
        return failure(
          `${where} cannot be used: ${problem.message}`,
          "Correct it, or the rule's `scope_filter`.",
        );
      }
      const entries = values.flatMap(({ text }) => entryOf(text, option) ?? []);
      if (keeps && option.expect_nonempty && entries.every(({ removes }) => removes))
        project.notice({ path: source, message: `${id}: it lists no paths, so nothing is checked` });
      const isListed = listTest(entries);
      return (path) => isListed(path) === keeps;
    },
  };
}

interface ManifestEntry {
  /** Relative to the root. */
  path: string;
  /** Only if it has wildcards. */
  glob: string | undefined;
  removes: boolean;
}

function entryOf(text: string, { source, derive_target }: ManifestOption): ManifestEntry | undefined {
  const removes = text.startsWith("!");
  const written = toSlashes(removes ? text.slice(1) : text);
  const target = derive_target ? deriveTarget(derive_target, written) : written;
  if (target === undefined || target.startsWith("/")) return undefined;
  const folder = dirname(source);
  const path = joinPath(folder, target);
  if (path === folder || isAboveRoot(path)) return undefined;
  return { path, glob: hasWildcard(target) ? joinPath(escapeGlob(folder), target) : undefined, removes };
}

/** An entry also covers the paths below it. The last entry that covers a path decides. */
function listTest(entries: readonly ManifestEntry[]): PathTest {
  const positions = new Map(entries.map(({ path }, position) => [path, position]));
  const globs = entries.flatMap(({ glob }, position) =>
    glob ? { matches: matchGlobs(glob), position } : [],
  );
  const lastNaming = (path: string): number =>
    Math.max(positions.get(path) ?? -1, globs.findLast(({ matches }) => matches(path))?.position ?? -1);
  return (path) => entries[Math.max(...[path, ...ancestors(path)].map(lastNaming))]?.removes === false;
}
