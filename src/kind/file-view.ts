import type { Project } from "../model/project/project.ts";
import { decode } from "../support/encoding.ts";
import { basename } from "../support/paths.ts";
import { mentionsSuppression } from "../model/project/suppression-mark.ts";

/** One file as the per-file rules see it. Contents are read on first use, once for all of them. */
export class FileView {
  readonly path: string;
  readonly #project: Project;
  #bytes: Buffer | undefined;
  #hasZero: boolean | undefined;
  #text: string | undefined;

  constructor(project: Project, path: string) {
    this.#project = project;
    this.path = path;
  }

  get name(): string {
    return basename(this.path);
  }

  /** A shared buffer, valid only until another file is read. A fix must read again with `project.bytes` or `text`. */
  get bytes(): Buffer {
    if (this.#bytes) return this.#bytes;
    const bytes = this.#project.borrow(this.path);
    if (!bytes) throw new UnreadableFile();
    if (mentionsSuppression(bytes)) this.#project.suppressing.add(this.path);
    return (this.#bytes = bytes);
  }

  /** Cached, because every content rule uses it to tell text from binary files and wide encodings. */
  get hasZero(): boolean {
    return (this.#hasZero ??= this.bytes.includes(0));
  }

  /** The same as `project.text(path)`, but not cached in the project. */
  get text(): string {
    return (this.#text ??= decode(this.bytes));
  }
}

/** Thrown to stop a rule's check of one file. The project has already given the notice. */
export class UnreadableFile extends Error {}
