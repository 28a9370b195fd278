// The state that the steps of planning share.
import { getOrCreate } from "../../../../../support/collections.ts";
import type { Project } from "../../../../project/project.ts";
import type { DeclarationMove, Dependents } from "../../../declaration-move.ts";
import { FileDraft } from "./file-draft.ts";
import { type LinkStyle, styleIn } from "./link.ts";
import { TopLevelNames } from "./names.ts";
import type { Moving, Selection } from "./selection.ts";
import type { TopLevel } from "./top-level.ts";

/** An export that moves from a source file to a target file. */
export interface MovedExport {
  readonly moving: Moving;
  /** What the source called it, and what the target calls it. They differ only for a default export. */
  readonly was: string;
  readonly name: string;
  readonly typeOnly: boolean;
}

/** A notice at an offset in the file's current text. */
export interface Remark {
  readonly path: string;
  readonly start?: number;
  readonly message: string;
}

export class Moves {
  readonly project: Project;
  /** The project with the new files in it, still empty, so that imports of them resolve. */
  readonly layout: Project;
  readonly selection: Selection;
  readonly dependents: Dependents;
  readonly names: TopLevelNames;
  readonly files = new Map<string, FileDraft>();
  readonly remarks: Remark[] = [];
  /** The names under which private declarations got exported, by their file and name. */
  readonly sharedHelpers = new Map<string, string>();
  /** The new targets of `import()` calls, by their file and the offset of the specifier. */
  readonly redirected = new Map<string, Map<number, string>>();
  readonly #locals = new Map<string, string>();
  readonly #exports = new Map<string, Map<string, MovedExport>>();

  constructor(project: Project, selection: Selection, dependents: Dependents) {
    this.project = project;
    this.selection = selection;
    this.dependents = dependents;
    this.names = new TopLevelNames(selection);
    for (const moving of selection.all) this.file(moving.move.to).arrivals.push(moving);
    const created = [...this.files.values()].filter(({ isNew }) => isNew);
    this.layout =
      created.length === 0
        ? project
        : project.withChanges(created.map(({ path }) => ({ type: "create", path, content: "" })));
  }

  file(path: string): FileDraft {
    return getOrCreate(this.files, path, () => new FileDraft(this.project, path));
  }

  styleOf(file: FileDraft): LinkStyle {
    if (file.style) return file.style;
    const { arrivals } = file;
    // A barrel has too little code to show its style, so look at a source file too.
    const near = arrivals.length > 0 ? arrivals : this.selection.all.slice(0, 1);
    const sources = new Set(near.map(({ source }) => this.file(source.path)));
    return (file.style = styleIn(
      [file, ...sources].flatMap(({ isNew, links }) =>
        isNew ? [] : { text: links.text, links: links.written },
      ),
    ));
  }

  /** What a declaration is called in the file that it ends up in. */
  localOf(top: TopLevel, name: string): string {
    return this.#locals.get(`${top.path}\0${name}`) ?? name;
  }

  setLocal(top: TopLevel, name: string, local: string): void {
    this.#locals.set(`${top.path}\0${name}`, local);
  }

  /** By the name that the source exported. */
  exportsLeaving(source: string): Map<string, MovedExport> {
    return getOrCreate(this.#exports, source, () => new Map());
  }

  /**
   * Points a use of the whole module at the target, if all the names that it uses moved there. Returns
   * whether it did.
   */
  redirect(
    source: string,
    { from, start }: { from: string; start: number },
    names: readonly string[] = [],
  ): boolean {
    const moved = names.map((name) => this.exportsLeaving(source).get(name));
    const to = moved[0]?.moving.move.to;
    if (to === undefined || !moved.every((each) => each?.moving.move.to === to && each.name === each.was))
      return false;
    getOrCreate(this.redirected, from, () => new Map<number, string>()).set(start, to);
    return true;
  }

  /** The move to blame for a problem in a file. */
  moveOf(...paths: (string | undefined)[]): DeclarationMove {
    const { all } = this.selection;
    return (all.find(({ move }) => paths.includes(move.from) || paths.includes(move.to)) ?? all[0]!).move;
  }
}
