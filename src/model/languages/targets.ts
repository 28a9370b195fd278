// Every import target has a number, so that the graph and the resolvers do not need an object for each import.
import type { Derivation, Project } from "../project/project.ts";
import type { Resolution } from "./import.ts";

export interface Target extends Resolution {
  /** Other files that the same import loads, such as React Native's variants of a module. */
  readonly others?: readonly string[];
}

/** A target number in a form that is still valid in a later run with the same tree. */
export type StoredTarget = number | string;

const NO_FILES: readonly number[] = [];

/** The number of a file in the first snapshot is its position in the tree. A number never changes its meaning. */
export class Targets {
  readonly #firstFiles: readonly string[];
  /** The targets that were numbered later, with their keys. */
  readonly #later: { key: string; target: Target; files: readonly number[] | undefined }[] = [];
  readonly #byKey = new Map<string, number>();

  constructor(files: readonly string[]) {
    this.#firstFiles = files;
    files.forEach((file, number) => this.#byKey.set(file, number));
  }

  /** One more than the highest number. */
  get count(): number {
    return this.#firstFiles.length + this.#later.length;
  }

  /** Undefined for a file that has no number yet. */
  find(path: string): number | undefined {
    return this.#byKey.get(path);
  }

  ofFile(path: string): number {
    return this.#byKey.get(path) ?? this.#add(path, { target: "file", to: path, packageName: undefined });
  }

  of(target: Target): number {
    const { to, packageName, publishedName, others = [] } = target;
    if (to !== undefined && packageName === undefined && others.length === 0) return this.ofFile(to);
    const key = [target.target, to, packageName, publishedName, ...others].join("\0");
    return this.#byKey.get(key) ?? this.#add(key, target);
  }

  at(number: number): Target {
    const to = this.#firstFiles[number];
    return to === undefined ? this.#laterAt(number).target : { target: "file", to, packageName: undefined };
  }

  /** `number` must be the number of a file. */
  pathAt(number: number): string {
    return this.#firstFiles[number] ?? this.#laterAt(number).target.to!;
  }

  isUnresolved(number: number): boolean {
    return number >= this.#firstFiles.length && this.#laterAt(number).target.target === "unresolved";
  }

  /** The numbers of the files that these targets point to. */
  filesAt(numbers: readonly number[]): number[] {
    const files: number[] = [];
    for (const number of numbers) {
      if (number < this.#firstFiles.length) files.push(number);
      else for (const file of this.#filesOfLater(number)) files.push(file);
    }
    return files;
  }

  toStored(number: number): StoredTarget {
    return number < this.#firstFiles.length ? number : this.#laterAt(number).key;
  }

  fromStored(stored: StoredTarget): number {
    if (typeof stored === "number") return stored;
    if (!stored.includes("\0")) return this.ofFile(stored);
    const known = this.#byKey.get(stored);
    if (known !== undefined) return known;
    const [target, to, packageName, publishedName, ...others] = stored.split("\0") as [
      Target["target"],
      ...string[],
    ];
    return this.#add(stored, {
      target,
      to: to || undefined,
      packageName: packageName || undefined,
      ...(publishedName && { publishedName }),
      others,
    });
  }

  #filesOfLater(number: number): readonly number[] {
    const entry = this.#laterAt(number);
    const { to, others = [] } = entry.target;
    return (entry.files ??= to === undefined ? NO_FILES : [to, ...others].map((path) => this.ofFile(path)));
  }

  #laterAt(number: number) {
    return this.#later[number - this.#firstFiles.length]!;
  }

  #add(key: string, target: Target): number {
    const number = this.count;
    this.#later.push({ key, target, files: undefined });
    this.#byKey.set(key, number);
    return number;
  }
}

const targets: Derivation<Targets> = {
  compute: ({ tree }) => new Targets(tree.files),
  update: (previous) => previous,
};

/** One table for a snapshot and all that follow it. */
export function targetsOf(project: Project): Targets {
  return project.derive(targets);
}
