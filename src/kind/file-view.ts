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

  /** Borrowed: valid until any other file is read. A fix must read again, by `project.bytes` or `text`. */
  get bytes(): Buffer {
    if (this.#bytes) return this.#bytes;
    const bytes = this.#project.borrow(this.path);
    if (!bytes) throw new UnreadableFile();
    if (mentionsSuppression(bytes)) this.#project.suppressing.add(this.path);
    return (this.#bytes = bytes);
  }

  /** Every content rule asks, to tell text from binaries and wide encodings. */
  get hasZero(): boolean {
    return (this.#hasZero ??= this.bytes.includes(0));
  }

  /** The same as `project.text(path)`, but not kept. */
  get text(): string {
    return (this.#text ??= decode(this.bytes));
  }
}

/** Ends a rule's look at a file. The project has already given the notice. */
export class UnreadableFile extends Error {}
