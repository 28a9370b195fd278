import type { Cache } from "../../project/cache.ts";
import type { FileStat } from "../../project/project.ts";
import type { ScannedImport } from "../types.ts";
import { pack, type PackedImports, unpack } from "./packed.ts";

const NAME = "imports";
/** Raise it when the layout or the scanner's results change. */
const FORMAT = 2;

/**
 * A file that changed this recently could change again without getting a new timestamp. Two seconds is the
 * coarsest clock among file systems.
 */
const SETTLING_MS = 2000;

/** Any write changes the ctime, which, unlike the mtime, a program cannot set back. */
export type Stamp = Pick<FileStat, "size" | "mtimeMs" | "ctimeMs">;
const STAMP_FIELDS = 3;

/** `stamps` and `numbers` are each a `Uint32Array` in base64. */
interface Stored {
  format: number;
  paths: readonly string[];
  stamps: string;
  specifiers: readonly string[];
  numbers: string;
  checksum: number;
}

interface Contents extends PackedImports {
  paths: readonly string[];
  stamps: Uint32Array;
}

/** The imports that an earlier run found, for the files that have not changed since. */
export class ImportCache {
  readonly #cache: Cache;
  readonly #files: readonly string[];
  readonly #startedAt = Date.now();
  readonly #earlier: Contents | undefined;
  #earlierPositions: Map<string, number> | undefined;
  readonly #stamps: Uint32Array;
  readonly #isSettled: Uint8Array;
  readonly #isRecalled: Uint8Array;

  /** The other methods name a file by its position in `files`. */
  constructor(cache: Cache, files: readonly string[]) {
    this.#cache = cache;
    this.#files = files;
    this.#earlier = load(cache.read(NAME) as Stored | undefined);
    this.#stamps = new Uint32Array(files.length * STAMP_FIELDS);
    this.#isSettled = new Uint8Array(files.length);
    this.#isRecalled = new Uint8Array(files.length);
  }

  /** Call it before the file is read, so that a write in between shows as a change next time. */
  recall(file: number, { size, mtimeMs, ctimeMs }: Stamp): ScannedImport[] | undefined {
    const stamps = this.#stamps;
    const at = file * STAMP_FIELDS;
    stamps[at] = size;
    stamps[at + 1] = mtimeMs;
    stamps[at + 2] = ctimeMs;
    this.#isSettled[file] = Number(Math.max(ctimeMs, mtimeMs) < this.#startedAt - SETTLING_MS);

    const earlier = this.#earlier;
    const position = earlier && this.#positionIn(earlier, file);
    if (!earlier || position === undefined) return undefined;
    for (let field = 0; field < STAMP_FIELDS; field++)
      if (earlier.stamps[position * STAMP_FIELDS + field] !== stamps[at + field]) return undefined;
    this.#isRecalled[file] = 1;
    return unpack(earlier, position);
  }

  /** Stores the files for which `importsOf` has an answer. */
  save(importsOf: (file: number) => readonly ScannedImport[] | undefined): void {
    const isStored = (file: number): boolean => this.#isSettled[file] === 1 && importsOf(file) !== undefined;
    const all = this.#files.map((_, file) => file);
    // Writing costs more than scanning a few changed files again.
    if (all.filter((file) => !this.#isRecalled[file] && isStored(file)).length <= all.length / 50) return;

    const files = all.filter(isStored);
    const stamps = new Uint32Array(files.length * STAMP_FIELDS).map(
      (_, at) => this.#stamps[files[Math.floor(at / STAMP_FIELDS)]! * STAMP_FIELDS + (at % STAMP_FIELDS)]!,
    );
    const packed = pack(files.map((file) => importsOf(file)!));
    const stored: Stored = {
      format: FORMAT,
      paths: files.map((file) => this.#files[file]!),
      stamps: toBase64(stamps),
      specifiers: packed.specifiers,
      numbers: toBase64(packed.numbers),
      checksum: checksumOf(packed),
    };
    this.#cache.write(NAME, stored);
  }

  #positionIn({ paths }: Contents, file: number): number | undefined {
    const path = this.#files[file]!;
    if (paths[file] === path) return file;
    return (this.#earlierPositions ??= new Map(paths.map((each, position) => [each, position]))).get(path);
  }
}

function load(stored: Stored | undefined): Contents | undefined {
  if (stored?.format !== FORMAT) return undefined;
  try {
    const contents = {
      ...stored,
      paths: [...stored.paths],
      stamps: fromBase64(stored.stamps),
      numbers: fromBase64(stored.numbers),
    };
    return checksumOf(contents) === stored.checksum ? contents : undefined;
  } catch {
    return undefined;
  }
}

function toBase64(numbers: Uint32Array): string {
  return Buffer.from(numbers.buffer).toString("base64");
}

function fromBase64(text: string): Uint32Array {
  return new Uint32Array(new Uint8Array(Buffer.from(text, "base64")).buffer);
}

/** A damaged path or stamp only fails to match, so those need no part in it. */
function checksumOf({ numbers, specifiers }: PackedImports): number {
  const text = specifiers.join("\n");
  let sum = 0;
  for (let index = 0; index < numbers.length; index++) sum = (Math.imul(sum, 31) + numbers[index]!) | 0;
  for (let index = 0; index < text.length; index++) sum = (Math.imul(sum, 31) + text.charCodeAt(index)) | 0;
  return sum;
}
