// Companions are files that a tool finds by their path relative to another file, the "subject". For example,
// `__mocks__/a.ts` belongs to `a.ts`. They move together with the subject.
import { getOrCreate } from "../../../../support/collections.ts";
import { basename, childPath, dirname, extname, stem } from "../../../../support/paths.ts";
import { PLATFORM_ENDING } from "../../../project/roles.ts";
import { moduleOf } from "../resolve/platforms.ts";
import type { Notice } from "../../../project/notice.ts";
import type { Derivation, Project } from "../../../project/project.ts";
import type { Move } from "../../relocation.ts";
import { JAVASCRIPT_EXTENSIONS, TYPESCRIPT_EXTENSIONS } from "../source-files.ts";
import type { Companion } from "../../mover.ts";
import { resolverOf } from "../resolve/resolver.ts";

interface CompanionType {
  /** Captures the subject's folder with its slash, and then the subject's name or stem. */
  pattern: RegExp;
  /** The endings that the subject may have after that. */
  endings: readonly string[];
}

const COMPANION_TYPES: readonly CompanionType[] = [
  // Jest and Vitest, AVA, Playwright, and Vitest's browser mode.
  { pattern: /^(.*\/|)__snapshots__\/([^/]+)\.snap(?:\.\w+)?$/d, endings: [""] },
  { pattern: /^(.*\/|)snapshots\/([^/]+\.[cm]?[jt]s)\.(?:snap|md)$/d, endings: [""] },
  { pattern: /^(.*\/|)([^/]+\.[cm]?[jt]sx?)-snapshots\//d, endings: [""] },
  { pattern: /^(.*\/|)__screenshots__\/([^/]+)\//d, endings: [""] },
  {
    pattern: /^(.*\/|)__mocks__\/([^/]+)\.[cm]?[jt]sx?$/d,
    endings: [...TYPESCRIPT_EXTENSIONS, ...JAVASCRIPT_EXTENSIONS],
  },
  { pattern: /^(.*\/|)([^/]+)\.d\.[cm]?ts$/d, endings: JAVASCRIPT_EXTENSIONS },
  { pattern: /^(.*\/|)([^/]+\.\w+)\.d\.ts$/d, endings: [""] },
  { pattern: /^(.*\/|)([^/]+)\.d\.\w+\.ts$/d, endings: [".css", ".json", ".svg", ".html"] },
  { pattern: /^(.*\/|)([^/]+)@[\d.]+x\.\w+$/d, endings: [".png", ".jpg", ".jpeg", ".webp", ".gif"] },
];
const MAY_BE_COMPANION =
  /snapshots|__screenshots__|__mocks__|\.d\.|@\d|\.(?:ios|android|native|web|windows|macos)\./;

const bySubject: Derivation<ReadonlyMap<string, readonly Companion[]>> = {
  compute(project) {
    const { tree } = project;
    const companions = new Map<string, Companion[]>();
    for (const path of tree.files.filter((file) => MAY_BE_COMPANION.test(file))) {
      const variants = PLATFORM_ENDING.test(path) ? resolverOf(project).platformVariantsOf(path) : [];
      for (const subject of variants)
        getOrCreate(companions, subject, () => []).push(variantOf(subject, path));
      // The common file (`a.ts`) has no platform ending, so this loop never visits it.
      for (const common of variants.filter((each) => !PLATFORM_ENDING.test(each)))
        getOrCreate(companions, path, () => []).push(variantOf(path, common));
      for (const { pattern, endings } of COMPANION_TYPES) {
        const match = pattern.exec(path);
        if (!match) continue;
        const [, folder = "", name = ""] = match;
        const subject = endings.map((ending) => folder + name + ending).find((each) => tree.hasFile(each));
        if (subject === undefined) continue;
        const [start, end] = match.indices![2]!;
        const nameOf = subject === folder + name ? basename : stem;
        const beside = (to: string): string =>
          childPath(dirname(to), path.slice(folder.length, start) + nameOf(to) + path.slice(end));
        getOrCreate(companions, subject, () => []).push({ path, beside });
      }
    }
    return companions;
  },
};

export function companionsOf(project: Project, file: string): readonly Companion[] {
  return project.derive(bySubject).get(file) ?? [];
}

/** A notice for each companion that the move separates from its subject. */
export function partedCompanions({ before, relocation: { newPath, moves } }: Move): Notice[] {
  const notices = new Map<string, Notice>();
  for (const [subject, companions] of before.derive(bySubject)) {
    const to = newPath(subject);
    for (const companion of to === undefined ? [] : companions) {
      const [path, wanted] = [newPath(companion.path), companion.beside(to!)];
      if (path === undefined || wanted === undefined || path === wanted) continue;
      const state = moves.has(companion.path) ? "no longer found" : "not moved";
      const isReportedForOther =
        !moves.has(subject) && companionsOf(before, companion.path).some((each) => each.path === subject);
      if (!isReportedForOther)
        notices.set(path, {
          path,
          message: `${state}: this file belongs to ${to}, so it should be at ${wanted}`,
        });
    }
  }
  return [...notices.values()];
}

function variantOf(subject: string, path: string): Companion {
  const platformOf = (file: string): string => file.slice(moduleOf(file).length, -extname(file).length);
  return {
    path,
    beside: (to) =>
      platformOf(to) === platformOf(subject) ? moduleOf(to) + path.slice(moduleOf(path).length) : undefined,
  };
}
