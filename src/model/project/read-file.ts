import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { LIMITS } from "../../support/limits.ts";
import { ReadAhead } from "./read-ahead.ts";

/** Starting a thread takes as long as reading a few thousand files. */
const FILES_WORTH_A_THREAD = 8000;

/** The thread gets a copy of its paths, so a longer list is handed out in parts, each to a new thread. */
const MOST_PATHS_AT_ONCE = 125_000;

/** Only the largest repositories have more bytes of source code. There, a file that is needed again is read again. */
const MOST_KEPT_BYTES = 48 * 2 ** 20;

/** Nearly every file is smaller, and so takes one call to read. */
const USUAL_ROOM = 256 * 1024;

/** Reads files into one reused buffer, which is a third faster than allocating for each. */
export class FileReader {
  #buffer = Buffer.alloc(0);
  #keptBytes = 0;
  #reads = 0;
  /** The file that `visit` is currently at, and its contents if either thread has read them. */
  #visited: string | undefined;
  #visitedBytes: Buffer | undefined;
  /** Put this before a path to open the file. */
  readonly #prefix: string;

  constructor(root: string) {
    this.#prefix = `${root}/`;
  }

  /**
   * Visits the paths in order. If the visits turn out to read most of the files, a second thread starts to read ahead.
   */
  visit(paths: readonly string[], visit: (path: string, position: number) => void): void {
    for (let first = 0; first < paths.length; first += MOST_PATHS_AT_ONCE)
      this.#visitPart(paths.slice(first, first + MOST_PATHS_AT_ONCE), (path, position) =>
        visit(path, first + position),
      );
  }

  #visitPart(paths: readonly string[], visit: (path: string, position: number) => void): void {
    let reader: ReadAhead | undefined;
    let readsBefore = this.#reads;
    try {
      for (let position = 0; position < paths.length; position++) {
        if (!reader && position % 256 === 255 && paths.length - position > FILES_WORTH_A_THREAD) {
          if (this.#reads - readsBefore > 128) reader = new ReadAhead(this.#prefix, paths);
          readsBefore = this.#reads;
        }
        this.#visited = paths[position];
        this.#visitedBytes = reader?.take(position);
        visit(paths[position]!, position);
      }
    } finally {
      this.#visited = this.#visitedBytes = undefined;
      reader?.stop();
    }
  }

  /** Protects the result of the latest `read` from being overwritten, unless too many bytes are kept already. */
  keep(bytes: Buffer): boolean {
    if (bytes.buffer !== this.#buffer.buffer || this.#keptBytes + bytes.length > MOST_KEPT_BYTES)
      return false;
    this.#keptBytes += bytes.length;
    this.#buffer = this.#buffer.subarray(bytes.length);
    return true;
  }

  /** The result is overwritten by the next call. */
  read(path: string): Buffer {
    this.#reads++;
    if (path === this.#visited && this.#visitedBytes) return this.#visitedBytes;
    if (this.#visitedBytes?.buffer === this.#buffer.buffer) this.#visitedBytes = undefined;
    if (this.#buffer.length < USUAL_ROOM) this.#buffer = Buffer.allocUnsafeSlow(8 * USUAL_ROOM);
    const descriptor = openSync(this.#prefix + path, "r");
    try {
      let length = readSync(descriptor, this.#buffer, 0, this.#buffer.length, 0);
      // A read of a regular file is only short at the end of the file, so most files need one call and no stat.
      if (length === this.#buffer.length) length = this.#readLarge(descriptor);
      const bytes = this.#buffer.subarray(0, length);
      if (path === this.#visited) this.#visitedBytes = bytes;
      return bytes;
    } finally {
      closeSync(descriptor);
    }
  }

  #readLarge(descriptor: number): number {
    const { size } = fstatSync(descriptor);
    if (size > LIMITS.fileBytes) throw new Error(`it is larger than ${LIMITS.fileBytes / 2 ** 20} MiB`);
    this.#buffer = Buffer.allocUnsafeSlow(Math.max(size, this.#buffer.length) * 2);
    let length = 0;
    for (let read = -1; read !== 0; length += read) {
      read = readSync(descriptor, this.#buffer, length, this.#buffer.length - length, length);
    }
    return length;
  }
}
