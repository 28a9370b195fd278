import type { Cache } from "../../project/cache.ts";
import type { FileStat } from "../../project/project.ts";
import { getOrCreate } from "../../support/collections.ts";
import { importForms, type ScannedImport } from "../types.ts";

const NAME = "imports";
/** Raise it when the layout or the scanner's results change. */
const FORMAT = 1;

/**
 * A file that changed this recently could change again without getting a new timestamp. Two seconds is the
 * coarsest clock among file systems.
 */
const SETTLING_MS = 2000;

/** For each file, three stamps and the number of imports, then the fields of each import. */
const FILE_FIELDS = 4;
const IMPORT_FIELDS = 7;

/** Numbers in one flat array load several times faster than the same in JSON objects. */
interface Stored {
  format: number;
  paths: string[];
  specifiers: string[];
  /** A `Uint32Array` in base64. */
  numbers: string;
  checksum: number;
}

/** Any write changes the ctime, which, unlike the mtime, a program cannot set back. */
type Stamp = readonly [size: number, mtime: number, ctime: number];

/** The imports that an earlier run found, for the files that have not changed since. */
export class ImportCache {
  readonly #cache: Cache;
  readonly #startedAt = Date.now();
  readonly #offsets = new Map<string, number>();
  #specifiers: readonly string[] = [];
  #numbers: Uint32Array = new Uint32Array(0);
  readonly #kept: { path: string; stamp: Stamp; imports: readonly ScannedImport[] }[] = [];
  #additions = 0;

  constructor(cache: Cache) {
    this.#cache = cache;
    try {
      this.#load(cache.read(NAME) as Stored | undefined);
    } catch {
      this.#offsets.clear();
    }
  }

  /** `stat` must have been taken before the file is read, so that a write in between shows next time. */
  recall(path: string, stat: FileStat): readonly ScannedImport[] | undefined {
    const offset = this.#offsets.get(path);
    const numbers = this.#numbers;
    if (offset === undefined) return undefined;
    const stamp = stampOf(stat);
    if (numbers[offset] !== stamp[0] || numbers[offset + 1] !== stamp[1] || numbers[offset + 2] !== stamp[2])
      return undefined;

    const imports: ScannedImport[] = [];
    for (let left = numbers[offset + 3]!, at = offset + FILE_FIELDS; left > 0; left--, at += IMPORT_FIELDS) {
      imports.push({
        specifier: this.#specifiers[numbers[at]!]!,
        form: importForms[numbers[at + 1]! >> 1]!,
        typeOnly: (numbers[at + 1]! & 1) === 1,
        keywordStart: numbers[at + 2]!,
        start: numbers[at + 3]!,
        end: numbers[at + 4]!,
        line: numbers[at + 5]!,
        column: numbers[at + 6]!,
      });
    }
    return imports;
  }

  /** Notes what a file holds now, whether recalled or scanned. */
  keep(path: string, stat: FileStat, imports: readonly ScannedImport[], isNew: boolean): void {
    if (Math.max(stat.ctimeMs, stat.mtimeMs) > this.#startedAt - SETTLING_MS) return;
    this.#kept.push({ path, stamp: stampOf(stat), imports });
    if (isNew) this.#additions++;
  }

  /** Writing costs about as much as scanning one file in ten, so a few changes are just scanned again. */
  save(): void {
    if (this.#additions <= this.#kept.length / 50) return;
    const specifiers = new Map<string, number>();
    const numbers = new Uint32Array(
      this.#kept.reduce((sum, { imports }) => sum + FILE_FIELDS + imports.length * IMPORT_FIELDS, 0),
    );
    let at = 0;
    for (const { stamp, imports } of this.#kept) {
      numbers.set(stamp, at);
      numbers[at + 3] = imports.length;
      at += FILE_FIELDS;
      for (const { specifier, form, typeOnly, keywordStart, start, end, line, column } of imports) {
        numbers[at++] = getOrCreate(specifiers, specifier, () => specifiers.size);
        numbers[at++] = (importForms.indexOf(form) << 1) | Number(typeOnly);
        numbers[at++] = keywordStart;
        numbers[at++] = start;
        numbers[at++] = end;
        numbers[at++] = line;
        numbers[at++] = column;
      }
    }
    const names = { paths: this.#kept.map(({ path }) => path), specifiers: [...specifiers.keys()] };
    const stored: Stored = {
      format: FORMAT,
      ...names,
      numbers: Buffer.from(numbers.buffer).toString("base64"),
      checksum: checksumOf(numbers, names.specifiers),
    };
    this.#cache.write(NAME, stored);
  }

  #load(stored: Stored | undefined): void {
    if (stored?.format !== FORMAT) return;
    const numbers = new Uint32Array(new Uint8Array(Buffer.from(stored.numbers, "base64")).buffer);
    if (checksumOf(numbers, stored.specifiers) !== stored.checksum) return;
    this.#numbers = numbers;
    this.#specifiers = stored.specifiers;
    let offset = 0;
    for (const path of stored.paths) {
      this.#offsets.set(path, offset);
      offset += FILE_FIELDS + numbers[offset + 3]! * IMPORT_FIELDS;
    }
  }
}

function stampOf({ size, mtimeMs, ctimeMs }: FileStat): Stamp {
  return [size >>> 0, mtimeMs >>> 0, ctimeMs >>> 0];
}

/** A damaged path only fails to match, so paths need no part in it. */
function checksumOf(numbers: Uint32Array, specifiers: readonly string[]): number {
  const text = specifiers.join("\n");
  let sum = 0;
  for (let index = 0; index < numbers.length; index++) sum = (Math.imul(sum, 31) + numbers[index]!) | 0;
  for (let index = 0; index < text.length; index++) sum = (Math.imul(sum, 31) + text.charCodeAt(index)) | 0;
  return sum;
}
