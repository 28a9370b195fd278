// What is planned for one file: the names that it will have, and the edits inside its code.
import type { TextEdit } from "../../../../project/change.ts";
import type { Project } from "../../../../project/project.ts";
import { isShorthand, type Occurrence } from "../../syntax/scopes.ts";
import type { LinkStyle } from "./link.ts";
import { Links } from "./links.ts";
import type { Moving } from "./selection.ts";
import { type Part, type TopLevel, topLevelOf } from "./top-level.ts";

export class FileDraft {
  readonly path: string;
  readonly isNew: boolean;
  readonly links: Links;
  readonly arrivals: Moving[] = [];
  /** Offsets refer to the file's current text. An edit inside moved code moves with that code. */
  readonly edits: TextEdit[] = [];
  /** Statements that are deleted and not moved. */
  readonly removed = new Set<Part>();
  /** Lines to write after the declarations that move in, such as `export default name`. */
  readonly footer: string[] = [];
  /** The parts that get `export` in front of them. */
  readonly exported = new Set<Part>();
  /** The parts that lose their `export`. */
  readonly unexported = new Set<Part>();
  /** The references that were rewritten, so that they no longer use their old name. */
  readonly replaced = new Set<Occurrence>();
  style: LinkStyle | undefined;
  readonly #project: Project;

  constructor(project: Project, path: string) {
    this.#project = project;
    this.path = path;
    this.isNew = !project.tree.hasFile(path);
    this.links = new Links(project, path);
  }

  /**
   * Parsed on demand, since most importers do not need it. Undefined for a new file or after a syntax error.
   */
  get top(): TopLevel | undefined {
    return this.isNew ? undefined : topLevelOf(this.#project, this.path);
  }

  /** Keeps the key of `{ a }` and the exported name of `export { a }`. */
  rename(occurrence: Occurrence, name: string): void {
    const { start } = occurrence.node;
    if (name === occurrence.name) return;
    const text = isShorthand(occurrence) ? `${occurrence.name}: ${name}` : name;
    this.edits.push({ start, end: start + occurrence.name.length, text });
  }
}
