// Rust and Java name a module after its file or folder. Outdated names are reported, and never rewritten.
import { getOrCreate } from "../../../support/collections.ts";
import { ancestors, basename, childPath, dirname, extname, isWithin, stem } from "../../../support/paths.ts";
import { LineIndex } from "../../../support/positions.ts";
import type { Project } from "../../project/project.ts";
import type { Consequence } from "../../languages/mover.ts";
import type { Move } from "../../languages/relocation.ts";

interface ModuleNaming {
  /** The files that mark the root of a project. */
  manifests: readonly string[];
  /** Matches the statements that contain module names. */
  statements: RegExp;
  /** The special meaning that the toolchain gives to a path. The path is relative to the project's root. */
  meaningOf(path: string): string | undefined;
}

const LANGUAGES: Record<string, ModuleNaming> = {
  ".rs": {
    manifests: ["Cargo.toml"],
    statements: /\bmod\s+\w+\s*;|#\[path\s*=.*/g,
    meaningOf(path) {
      const [, folder, name] = /^(src\/bin|examples|benches)\/([^/]+?)(?:\/main)?\.rs$/.exec(path) ?? [];
      if (name !== undefined) return `Cargo's ${folder === "src/bin" ? "binary" : "target"} \`${name}\``;
      return /^(?:src\/(?:main|lib)|build)\.rs$|\/mod\.rs$/.test(path)
        ? `Rust's ${basename(path)}`
        : undefined;
    },
  },
  ".java": {
    manifests: ["pom.xml", "build.gradle", "build.gradle.kts"],
    statements: /^\s*(?:package|import)\s.*|\bpublic\s+(?:\w+\s+)*?(?:class|@?interface|enum|record)\s+\w+/gm,
    meaningOf: (path) =>
      /^(?:package|module)-info$/.test(stem(path)) ? `Java's ${basename(path)}` : undefined,
  },
};

interface Use {
  file: string;
  offset: number;
}

/** The statements that name a moved module, and the files whose name meant something to their toolchain. */
export function inOtherLanguages(move: Move): Consequence[] {
  const { before, after, relocation } = move;
  const uses = new Map<string, Map<string, Use[]>>();
  const reported = new Set<string>();
  return [...relocation.moves].flatMap(([from, to]) => {
    const language = LANGUAGES[extname(from)];
    if (!language || !before.tree.hasFile(from)) return [];
    const top = topOf(before, from, language);
    const [old, now] = [
      from.slice(childPath(top, "").length),
      to.slice(childPath(topOf(after, to, language), "").length),
    ];
    if (old === now && relocation.newPath(top) === topOf(after, to, language)) return [];

    const found: Consequence[] = [];
    const meaning = language.meaningOf(old);
    if (meaning !== undefined && meaning !== language.meaningOf(now))
      found.push({
        from,
        notice: { path: to, message: `after the move, this file is no longer ${meaning}` },
      });

    const byName = getOrCreate(uses, extname(from), () => namesIn(before, extname(from), language));
    const module = movedModule(move, from, to, top);
    // A file can be renamed inside a folder that moves.
    const renamed = module !== from && stem(from) !== stem(to) ? [from] : [];
    for (const holder of [module, ...renamed]) {
      if (reported.has(holder)) continue;
      reported.add(holder);
      const name = holder === from ? stem(from) : basename(holder);
      const place = relocation.newPath(holder) === holder ? dirname(to) : relocation.newPath(holder);
      const message = `not updated: \`${name}\` has moved to ${place}`;
      for (const { file, offset } of byName.get(name) ?? []) {
        const path = relocation.newPath(file);
        if (path === undefined || !isWithin(file, top)) continue;
        const { line } = new LineIndex(before.text(file) ?? "").position(offset);
        found.push({ from, notice: { path, line, message } });
      }
    }
    return found;
  });
}

function topOf({ tree }: Project, file: string, { manifests }: ModuleNaming): string {
  return (
    ancestors(file).find((folder) => manifests.some((name) => tree.hasFile(childPath(folder, name)))) ?? ""
  );
}

/** The outermost moved folder that contains the file, or else the file itself. */
function movedModule({ relocation }: Move, from: string, to: string, top: string) {
  const takesAlong = (folder: string): boolean => {
    const place = relocation.newPath(folder);
    return folder.length > top.length && place !== folder && place !== undefined && isWithin(to, place);
  };
  return ancestors(from).findLast(takesAlong) ?? from;
}

function namesIn(project: Project, extension: string, { statements }: ModuleNaming): Map<string, Use[]> {
  const uses = new Map<string, Use[]>();
  for (const file of project.tree.files.filter((path) => path.endsWith(extension))) {
    for (const statement of (project.text(file) ?? "").matchAll(statements)) {
      for (const { 0: name, index } of statement[0].matchAll(/[\w-]+/g))
        getOrCreate(uses, name, () => []).push({ file, offset: statement.index + index });
    }
  }
  return uses;
}
