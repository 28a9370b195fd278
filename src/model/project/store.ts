// The store is the cache: one file that keeps facts and conclusions between runs. It is disposable, so every failure is
// treated as a cache miss.
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { digest } from "../../support/digest.ts";
import { packageRoot, packageVersion } from "../../support/package-root.ts";
import type { Derivation, Project } from "./project.ts";
import { ensureStateFolder, STATE_FOLDER } from "./state-folder.ts";

const FILE_NAME = "cache";

/** With fewer files, the store saves too little time to be worth creating a folder. */
const FEWEST_FILES = 200;

/** A named part of the store. Long lists of numbers are stored outside the JSON, so that they need no parsing. */
export interface Section {
  readonly json: unknown;
  readonly numbers?: Int32Array;
}

/** A section as it is stored in the file. It is parsed only if this run needs it. */
type Encoded = readonly [json: Buffer, numbers: Buffer];

/** The first line of the file. It gives the length of each section that follows. */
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

  /**
   * Registers a function that returns the new contents of a section when the store is saved. If the function returns
   * undefined, the section is not changed.
   */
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
      // Write a temporary file and rename it, so that another run never reads a half-written file.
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

/**
 * Identifies this build. The version is not enough, because different installs from git have the same version. The name
 * of the CLI's first chunk contains a hash that covers all the other chunks.
 */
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

/** Saves what this run has computed, if there is enough new data to be worth the time. */
export function saveStore(project: Project): void {
  project.peek(store)?.save();
}

/** Writing the store costs more than working out a few entries of a table again in each run. */
export function isWorthSaving(newEntries: number, allEntries: number): boolean {
  return newEntries > allEntries / 50;
}
