// The one file that keeps facts and conclusions between runs. It is disposable, so every failure just means a miss.
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { digest } from "../../support/digest.ts";
import { packageRoot, packageVersion } from "../../support/package-root.ts";
import type { Derivation, Project } from "./project.ts";
import { ensureStateFolder, STATE_FOLDER } from "./state-folder.ts";

const FILE_NAME = "cache";

/** Below this, a store saves less time than anyone can notice, and is not worth a folder. */
const FEWEST_FILES = 200;

/** A named part of the store. Long lists of numbers stand beside the JSON, because they then need no parsing. */
export interface Section {
  readonly json: unknown;
  readonly numbers?: Int32Array;
}

/** A section as the file has it. It is parsed only if this run asks for it. */
type Encoded = readonly [json: Buffer, numbers: Buffer];

/** The file's first line. The sections follow it, and then their lengths are found here. */
interface Header {
  build: string;
  checksum: string;
  sections: [name: string, jsonBytes: number, numberBytes: number][];
}

export class Store {
  readonly #root: string;
  readonly #sections: Map<string, Encoded>;
  readonly #pending = new Map<string, () => Section | undefined>();

  constructor(root: string) {
    this.#root = root;
    this.#sections = load(join(root, STATE_FOLDER, FILE_NAME));
  }

  read(name: string): Required<Section> | undefined {
    const [json, numbers] = this.#sections.get(name) ?? [];
    // The copy starts at a multiple of four bytes, as an `Int32Array` must.
    return (
      json && { json: JSON.parse(json.toString()), numbers: new Int32Array(new Uint8Array(numbers!).buffer) }
    );
  }

  /** Says how to get a section's new contents when the store is saved. Undefined leaves the section as it is. */
  update(name: string, contents: () => Section | undefined): void {
    this.#pending.set(name, contents);
  }

  save(): void {
    let hasChanged = false;
    for (const [name, contents] of this.#pending) {
      const { json, numbers = new Int32Array() } = contents() ?? {};
      if (json === undefined) continue;
      this.#sections.set(name, [Buffer.from(JSON.stringify(json)), Buffer.from(numbers.buffer)]);
      hasChanged = true;
    }
    this.#pending.clear();
    if (hasChanged) this.#write();
  }

  #write(): void {
    const body = Buffer.concat([...this.#sections.values()].flat());
    const header: Header = {
      build: buildName(),
      checksum: digest([body]),
      sections: Array.from(this.#sections, ([name, [json, numbers]]) => [name, json.length, numbers.length]),
    };
    let draft: string | undefined;
    try {
      const file = join(ensureStateFolder(this.#root), FILE_NAME);
      // Renamed into place, so that a second run reads the old file or the new one and never half.
      draft = `${file}.${process.pid}`;
      writeFileSync(draft, Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), body]), { flag: "wx" });
      renameSync(draft, file);
    } catch {
      if (draft !== undefined) rmSync(draft, { force: true });
    }
  }
}

function load(file: string): Map<string, Encoded> {
  try {
    const bytes = readFileSync(file);
    let at = bytes.indexOf("\n") + 1;
    const { build, checksum, sections } = JSON.parse(bytes.toString("utf8", 0, at)) as Header;
    if (build !== buildName() || checksum !== digest([bytes.subarray(at)])) return new Map();
    const next = (length: number): Buffer => bytes.subarray(at, (at += length));
    const loaded = new Map(
      sections.map(([name, json, numbers]) => [name, [next(json), next(numbers)] as const]),
    );
    return at === bytes.length ? loaded : new Map();
  } catch {
    return new Map();
  }
}

let knownBuild: string | undefined;

/** Installs from git share a version. The command's file names its first chunk by a hash that covers all the others. */
function buildName(): string {
  return (knownBuild ??= `${packageVersion()} ${digest([readFileSync(`${packageRoot}/dist/cli.cjs`)])}`);
}

const store: Derivation<Store | undefined> = {
  compute: ({ root, options, tree }) =>
    options.cache && tree.files.length >= FEWEST_FILES ? new Store(root) : undefined,
  update: (previous) => previous,
};

/** Undefined under `--no-cache`, and for a small project. */
export function storeOf(project: Project): Store | undefined {
  return project.derive(store);
}

/** Writes what this run has learnt, if that is enough to be worth it. */
export function saveStore(project: Project): void {
  project.peek(store)?.save();
}

/** Writing the store costs more than working out a few entries of a table again in each run. */
export function isWorthSaving(newEntries: number, allEntries: number): boolean {
  return newEntries > allEntries / 50;
}
