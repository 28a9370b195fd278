import { getOrCreate } from "../../../support/collections.ts";
import { digest } from "../../../support/digest.ts";
import { comparePaths } from "../../../support/paths.ts";
import { rangeOf } from "../../../support/sorted-paths.ts";
import type { Import, Resolution, ScannedImport } from "../../languages/import.ts";
import type { Project } from "../../project/project.ts";
import type { Cache } from "../../project/cache.ts";
import { isSettled, type Stamp } from "../../project/stamps.ts";
import { type Evidence, evidenceHolds, gatherEvidence } from "../../languages/javascript/resolve/evidence.ts";
import { resolverOf } from "../../languages/javascript/resolve/resolver.ts";
import { importsBefore, pack, type PackedImports, unpack } from "./packed.ts";

const NAME = "imports";

const STAMP_FIELDS = 4;

interface Contents extends PackedImports {
  paths: readonly string[];
  stamps: Uint32Array;
  /** What `targets` holds under. Without it they are empty. */
  evidence: Evidence | undefined;
  /** The files whose imports first led to a notice. They are resolved on every run, which gives it again. */
  witnesses: readonly string[];
  /** For each import, the place of its file among the tree's; past those, its place in `otherTargets`. */
  targets: Uint32Array;
  otherTargets: readonly Resolution[];
}

/** The arrays of numbers are in base64. */
type Stored = { [Key in keyof Contents]: Contents[Key] extends Uint32Array ? string : Contents[Key] } & {
  checksum: string;
};

/** Where each of a file's imports leads, as far as that is known. */
export type KnownTargets = readonly (Resolution | undefined)[];

/** The imports that an earlier run found, for the files that have not changed since, and where they led. */
export class ImportCache {
  readonly #project: Project;
  readonly #cache: Cache;
  readonly #files: readonly string[];
  readonly #startedAt = Date.now();
  /** A notice that something else has given cannot be traced to the import that would give it too. */
  readonly #cameAfterNotices: boolean;
  readonly #earlier: Contents | undefined;
  #shift = 0;
  /** What the numbers in `targets` stand for. Undefined if they no longer hold. */
  readonly #resolutions: readonly Resolution[] | undefined;
  readonly #stamps: Uint32Array;
  readonly #isSettled: Uint8Array;
  readonly #isRecalled: Uint8Array;

  /** The other methods name a file by its position in `files`. */
  constructor(project: Project, cache: Cache, files: readonly string[]) {
    this.#project = project;
    this.#cache = cache;
    this.#cameAfterNotices = project.notices.some(({ path = "" }) => !project.tree.symlinks.has(path));
    this.#files = files;
    const earlier = (this.#earlier = load(cache.read(NAME) as Stored | undefined));
    if (earlier?.evidence && evidenceHolds(project, earlier.evidence)) {
      resolverOf(project).inputs.addStored(earlier.evidence.files.map(([path]) => path));
      this.#resolutions = project.tree.files
        .map((to): Resolution => ({ target: "file", to, packageName: undefined }))
        .concat(earlier.otherTargets);
    }
    this.#stamps = new Uint32Array(files.length * STAMP_FIELDS);
    this.#isSettled = new Uint8Array(files.length);
    this.#isRecalled = new Uint8Array(files.length);
  }

  /** Call it before the file is read, so that a write in between shows as a change next time. */
  recall(file: number, stamp: Stamp): ScannedImport[] | undefined {
    const stamps = this.#stamps;
    const at = file * STAMP_FIELDS;
    stamps[at] = stamp.size;
    stamps[at + 1] = stamp.mtimeMs;
    stamps[at + 2] = stamp.ctimeMs;
    stamps[at + 3] = stamp.ino;
    this.#isSettled[file] = Number(isSettled(stamp, this.#startedAt));

    const earlier = this.#earlier;
    const position = earlier && this.#positionIn(earlier, file);
    if (!earlier || position === undefined) return undefined;
    for (let field = 0; field < STAMP_FIELDS; field++)
      if (earlier.stamps[position * STAMP_FIELDS + field] !== stamps[at + field]) return undefined;
    this.#isRecalled[file] = 1;
    return unpack(earlier, position);
  }

  /** An edited file keeps the targets of the imports that it had before. */
  targetsOf(file: number, imports: readonly ScannedImport[]): KnownTargets | undefined {
    const earlier = this.#earlier;
    const resolutions = this.#resolutions;
    const position = earlier && resolutions && this.#positionIn(earlier, file);
    if (!earlier || !resolutions || position === undefined) return undefined;
    if (earlier.witnesses.includes(this.#files[file]!)) return undefined;
    const first = importsBefore(earlier, position);
    const targetAt = (_: unknown, index: number) => resolutions[earlier.targets[first + index]!];
    if (this.#isRecalled[file]) return imports.map(targetAt);
    const keyOf = ({ form, specifier }: ScannedImport): string => `${form} ${specifier}`;
    const before = new Map(
      unpack(earlier, position).map((each, index) => [keyOf(each), targetAt(each, index)]),
    );
    return imports.map((each) => before.get(keyOf(each)));
  }

  /** Stores the files for which `importsOf` has an answer. */
  save(importsOf: (file: number) => readonly Import[] | undefined, witnesses: readonly string[]): void {
    const isStored = (file: number): boolean => this.#isSettled[file] === 1 && importsOf(file) !== undefined;
    const all = this.#files.map((_, file) => file);
    // Writing costs more than scanning a few changed files again.
    const hasNews = all.filter((file) => !this.#isRecalled[file] && isStored(file)).length > all.length / 50;
    if (!hasNews && (this.#resolutions || !this.#earlier)) return;
    const evidence = this.#cameAfterNotices ? undefined : gatherEvidence(this.#project, witnesses);
    if (!hasNews && !evidence) return;

    const files = all.filter(isStored);
    const paths = files.map((file) => this.#files[file]!);
    const imports = files.map((file) => importsOf(file)!);
    const stamps = new Uint32Array(files.length * STAMP_FIELDS).map(
      (_, at) => this.#stamps[files[Math.floor(at / STAMP_FIELDS)]! * STAMP_FIELDS + (at % STAMP_FIELDS)]!,
    );
    const targets = packTargets(evidence ? imports.flat() : [], this.#project.tree.files);
    this.#cache.write(NAME, toStored({ paths, stamps, ...pack(imports), evidence, witnesses, ...targets }));
  }

  #positionIn({ paths }: Contents, file: number): number | undefined {
    const path = this.#files[file]!;
    // The lists are in the same order, so a file is mostly as far from its place as the one before it was.
    if (paths[file + this.#shift] === path) return file + this.#shift;
    const { start } = rangeOf(paths, (each) => comparePaths(each, path));
    if (paths[start] !== path) return undefined;
    this.#shift = start - file;
    return start;
  }
}

function packTargets(
  imports: readonly Import[],
  files: readonly string[],
): Pick<Contents, "targets" | "otherTargets"> {
  const places = new Map<string | undefined, number>();
  files.forEach((path, place) => places.set(path, place));
  const otherTargets: Resolution[] = [];
  const placeOf = ({ target, to, packageName }: Resolution): number =>
    (packageName === undefined ? places.get(to) : undefined) ??
    getOrCreate(
      places,
      `${target}\0${to ?? ""}\0${packageName ?? ""}`,
      () => files.length + otherTargets.push({ target, to, packageName }) - 1,
    );
  return { targets: new Uint32Array(imports.map(placeOf)), otherTargets };
}

function toStored(contents: Contents): Stored {
  return {
    ...contents,
    stamps: toBase64(contents.stamps),
    numbers: toBase64(contents.numbers),
    targets: toBase64(contents.targets),
    checksum: checksumOf(contents),
  };
}

function load(stored: Stored | undefined): Contents | undefined {
  if (!stored) return undefined;
  try {
    const contents = {
      ...stored,
      stamps: fromBase64(stored.stamps),
      numbers: fromBase64(stored.numbers),
      targets: fromBase64(stored.targets),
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
  const { buffer, byteOffset, length } = Buffer.from(text, "base64");
  return new Uint32Array(buffer, byteOffset, length / Uint32Array.BYTES_PER_ELEMENT);
}

function checksumOf({ paths, stamps, specifiers, numbers, targets, ...others }: Contents): string {
  const rest = JSON.stringify([others.evidence, others.witnesses, others.otherTargets]);
  return digest([paths.join("\0"), stamps, specifiers.join("\0"), numbers, targets, rest]);
}
