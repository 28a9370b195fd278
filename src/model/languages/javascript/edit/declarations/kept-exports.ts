// The moved names that the source file must re-export, because some of their users cannot be rewritten.
import { isTestFile } from "../../../../project/roles.ts";
import type { Project } from "../../../../project/project.ts";
import { listed } from "../../../../../support/text.ts";
import { isPublicEntry } from "../../entries/public-entries.ts";
import { usage } from "../../entries/usage.ts";
import { foundByName } from "../../frameworks/named-files.ts";
import { TYPESCRIPT_EXTENSION } from "../../source-files.ts";
import { offerOf } from "../offered-names.ts";
import type { Moves } from "./moves.ts";
import { Refused } from "./refused.ts";
import { specifierOf } from "./specifiers.ts";
import type { TopLevel } from "./top-level.ts";

/** Such a file re-exports the values that move out of it. */
export function isUsedFromOutside(project: Project, path: string): boolean {
  return (
    isPublicEntry(project, path) ||
    offerOf(project, path)?.isTypesOnly === false ||
    (foundByName(project, path)?.kind ?? "auto-import") !== "auto-import" ||
    (!isTestFile(path) &&
      usage.entryPoints(project).some(({ file, isAmbient }) => file === path && !isAmbient))
  );
}

export class KeptExports {
  /** The source is used from outside the project, or by a framework. */
  readonly hasAll: boolean;
  readonly #moves: Moves;
  readonly #source: TopLevel;
  readonly #names = new Set<string>();

  constructor(moves: Moves, source: TopLevel) {
    const { project } = moves;
    const { path } = source;
    this.#moves = moves;
    this.#source = source;
    this.hasAll = moves.exportsLeaving(path).size > 0 && isUsedFromOutside(project, path);
  }

  has(name: string): boolean {
    return this.hasAll || this.#names.has(name);
  }

  /** Keeps the names exported, with a notice at the code that needs them. Undefined means all moved names. */
  keep(
    names: readonly string[] | undefined,
    { from, start }: { from: string; start: number },
    why = "this file uses the module as one object",
  ): void {
    const { path } = this.#source;
    const moved = [...this.#moves.exportsLeaving(path).keys()].filter(
      (name) => names?.includes(name) ?? true,
    );
    if (moved.length === 0 || this.hasAll) return;
    for (const name of moved) this.#names.add(name);
    const message = `${path} now re-exports ${listed(
      moved.map((name) => `\`${name}\``),
      "and",
    )}, because ${why}`;
    this.#moves.remarks.push({ path: from, start, message });
  }

  /** Adds the re-exports to the source. */
  write(): void {
    const moves = this.#moves;
    const file = moves.file(this.#source.path);
    // If `exports` publishes only the types of a file, `export type` keeps them without loading the target.
    const offersTypes =
      TYPESCRIPT_EXTENSION.test(file.path) && offerOf(moves.project, file.path) !== undefined;
    for (const { was, name, typeOnly, moving } of moves.exportsLeaving(file.path).values()) {
      if (!this.has(was) && !offersTypes) continue;
      const { to } = moving.move;
      const specifier = specifierOf(moves, file.path, to, { neighbour: file.path });
      if (specifier === undefined)
        throw new Refused(moving.move, `espalier found no import path from ${file.path} to ${to}`);
      const entry = { imported: name, local: was, typeOnly: typeOnly || !this.has(was) };
      file.links.add({ keyword: "export", specifier, to, attributes: "" }, entry, moves.styleOf(file));
    }
  }
}
