// Reads the list of tracked files, as gitformat-index(5) describes it. The walk asks about only a few paths, so entries
// are found by binary search and are never all decoded. The tests compare the results with git itself.
import { readFileSync } from "node:fs";
import { getOrCreate, groupBy } from "../../support/collections.ts";
import { describeError, errorCode, UserError } from "../../support/errors.ts";
import { basename, dirname } from "../../support/paths.ts";
import type { GitSettings } from "./git-config.ts";
import type { Repository } from "./git-repository.ts";
import { git } from "./git.ts";

export interface IndexEntry {
  /** Relative to the root of the repository. */
  path: string;
  isSubmodule: boolean;
  /** Git does not expect the file on disk, for example because it is outside a sparse checkout. */
  skipsWorkTree: boolean;
}

/** Sorted by their bytes. A path has one character for each byte, so that it compares as git sorts. */
interface RawEntries {
  length: number;
  at(position: number): IndexEntry | undefined;
}

const fromBytes = (path: string): string =>
  /[\x80-\xff]/.test(path) ? Buffer.from(path, "latin1").toString() : path;

export class GitIndex {
  readonly #entries: RawEntries;
  readonly #ignoreCase: boolean;
  /** For each folder, the raw paths directly in it, keyed by their normalised names. */
  readonly #listings = new Map<string, Map<string, string[]>>();

  constructor(repository: Repository, { hashBytes, ignoreCase }: GitSettings) {
    this.#entries = readEntries(repository.indexFile, hashBytes) ?? askGit(repository);
    this.#ignoreCase = ignoreCase;
  }

  /** Whether a file is tracked, or a folder contains a tracked file. */
  holds(path: string): boolean {
    return this.#spellings(path).length > 0;
  }

  /** The entries below a folder, with paths relative to that folder. */
  entriesIn(folder: string): IndexEntry[] {
    const entries: IndexEntry[] = [];
    for (const prefix of this.#prefixes(folder)) {
      for (let position = this.#firstFrom(prefix); ; position++) {
        const entry = this.#entries.at(position);
        if (!entry?.path.startsWith(prefix)) break;
        entries.push({ ...entry, path: fromBytes(entry.path.slice(prefix.length)) });
      }
    }
    return entries;
  }

  #fold(name: string): string {
    const composed = name.normalize("NFC");
    return this.#ignoreCase ? composed.toLowerCase() : composed;
  }

  /** The raw paths that git treats as equal to this path. */
  #spellings(path: string): readonly string[] {
    const folder = dirname(path);
    const listing = getOrCreate(this.#listings, folder, () =>
      groupBy(
        this.#prefixes(folder).flatMap((prefix) => this.#children(prefix)),
        (child) => this.#fold(fromBytes(basename(child))),
      ),
    );
    return listing.get(this.#fold(basename(path))) ?? [];
  }

  #prefixes(folder: string): string[] {
    return folder === "" ? [""] : this.#spellings(folder).map((spelling) => `${spelling}/`);
  }

  #children(prefix: string): string[] {
    const children: string[] = [];
    for (let position = this.#firstFrom(prefix); ;) {
      const path = this.#entries.at(position)?.path;
      if (!path?.startsWith(prefix)) return children;
      const slash = path.indexOf("/", prefix.length);
      const child = slash < 0 ? path : path.slice(0, slash);
      children.push(child);
      // `0` is the character after `/`, so this skips all the contents of a folder.
      position = slash < 0 ? position + 1 : Math.max(this.#firstFrom(`${child}0`), position + 1);
    }
  }

  #firstFrom(path: string): number {
    let low = 0;
    let high = this.#entries.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#entries.at(middle)!.path < path) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

const HEADER_BYTES = 12;
const STAT_BYTES = 40;
const MODE_OFFSET = 24;
const SUBMODULE_MODE = 0o160000;
const HAS_MORE_FLAGS = 0x4000;
const SKIPS_WORK_TREE = 0x4000;
/** The bits that store the length of a path. If all are set, the path is too long for its length to fit in them. */
const LENGTH_BITS = 0xfff;

/** Undefined for the formats that git must read for us: version 4, a split or sparse index, and a damaged index. */
function readEntries(file: string, hashBytes: number): RawEntries | undefined {
  const bytes = readIndexFile(file);
  if (!bytes) return [];
  if (!/^DIRC\0\0\0[\x02\x03]/.test(bytes.toString("latin1", 0, 8))) return undefined;
  const flagsOffset = STAT_BYTES + hashBytes;
  const end = bytes.length - hashBytes;
  if (end < HEADER_BYTES || bytes.readUInt32BE(8) > end / flagsOffset) return undefined;

  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const hasMoreFlags = (start: number): boolean =>
    (view.getUint16(start + flagsOffset) & HAS_MORE_FLAGS) !== 0;
  const pathStart = (start: number): number => start + flagsOffset + (hasMoreFlags(start) ? 4 : 2);
  const pathEnd = (start: number): number => {
    const length = view.getUint16(start + flagsOffset) & LENGTH_BITS;
    return length < LENGTH_BITS ? pathStart(start) + length : bytes.indexOf(0, pathStart(start));
  };

  const starts = new Uint32Array(bytes.readUInt32BE(8));
  let next = HEADER_BYTES;
  for (let position = 0; position < starts.length; position++) {
    if (next + flagsOffset > end) return undefined;
    starts[position] = next;
    // One to eight zero bytes make an entry's size a multiple of eight.
    next += (pathEnd(next) - next + 8) & ~7;
  }
  for (; next < end; next += 8 + bytes.readUInt32BE(next + 4)) {
    // An extension that does not start with a capital changes what the entries mean.
    if (!/[A-Z]/.test(bytes.toString("latin1", next, next + 1))) return undefined;
  }
  if (next !== end) return undefined;

  return {
    length: starts.length,
    at(position) {
      const start = starts[position];
      if (start === undefined) return undefined;
      return {
        path: bytes.toString("latin1", pathStart(start), pathEnd(start)),
        isSubmodule: view.getUint32(start + MODE_OFFSET) === SUBMODULE_MODE,
        skipsWorkTree:
          hasMoreFlags(start) && (view.getUint16(start + flagsOffset + 2) & SKIPS_WORK_TREE) !== 0,
      };
    },
  };
}

/** A repository has no index until something is added. */
function readIndexFile(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch (cause) {
    if (errorCode(cause) === "ENOENT" || errorCode(cause) === "ENOTDIR") return undefined;
    throw new UserError(`git's index could not be read: ${describeError(cause)}`, { cause });
  }
}

function askGit({ top }: Repository): RawEntries {
  const listed = git(top, ["ls-files", "-z", "-t", "--stage"], { encoding: "latin1" });
  if (!listed.ok) throw new UserError(`git's index could not be read: ${listed.reason.split("\n")[0]}`);
  return Array.from(listed.output.matchAll(/(\S) (\d+) [^\t]+\t([^\0]+)\0/g), ([, status, mode, path]) => ({
    path: path!,
    isSubmodule: mode === SUBMODULE_MODE.toString(8),
    skipsWorkTree: status === "S",
  }));
}
