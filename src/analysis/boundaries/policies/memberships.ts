import { isInstalledFile } from "../../../model/project/roles.ts";
import { getOrCreate } from "../../../support/collections.ts";
import type { PathTest } from "../../../support/patterns/glob.ts";
import { isAboveRoot } from "../../../support/paths.ts";
import type { JudgedImport } from "../../../kind/boundary.ts";
import {
  type Captures,
  capturesOf,
  type PathPattern,
  PatternIndex,
} from "../../../support/patterns/path-pattern.ts";
import type { Element } from "./elements.ts";
import { type Instance, instancesAround } from "./nesting.ts";
import {
  captureKey,
  EVERY_FILE,
  EVERY_PACKAGE,
  type PackagePattern,
  type Vocabulary,
  packageSpellings,
} from "./selectors.ts";

/** One way to classify a file or a package. A file has several memberships if its elements overlap. */
export interface Membership {
  element: Element | undefined;
  captures: Captures;
  /** Every simple selector that matches it, such as `*`, `ui` or `pkg:react`. */
  keys: readonly string[];
  /** With `nested`: its own instance, and then the instances that contain it. */
  around?: readonly Instance[];
}

export type Memberships = readonly Membership[];

export interface Classification {
  elements: readonly Element[];
  vocabulary: Vocabulary;
  overlap?: boolean;
  nested?: boolean;
  isUnclassified?: PathTest;
}

interface Placement {
  element: Element;
  captures: Captures;
  around?: readonly Instance[];
}

export function membershipOf(element: Element, captures: Captures, keys: readonly string[]): Membership {
  const values = Object.entries(captures).map(([name, value]) => captureKey(name, value));
  return { element, captures, keys: ["*", element.name, ...element.tags, ...values, ...keys] };
}

/** Assigns positions to files and packages. If no selector can tell two of them apart, they get the same object. */
export class Classifier {
  readonly #overlap: boolean;
  readonly #isNested: boolean;
  readonly #isUnclassified: PathTest | undefined;
  readonly #elements: PatternIndex<{ element: Element; pattern: PathPattern }>;
  readonly #files: PatternIndex<{ key: string; pattern: PathPattern }>;
  readonly #packages: PatternIndex<PackagePattern & { key: string }>;

  constructor({ elements, vocabulary, overlap = false, nested = false, isUnclassified }: Classification) {
    this.#isUnclassified = isUnclassified;
    this.#overlap = overlap;
    this.#isNested = nested;
    this.#elements = new PatternIndex(
      elements.flatMap((element) => element.patterns.map((pattern) => ({ element, pattern }))),
    );
    this.#files = new PatternIndex([...vocabulary.files].map(([key, pattern]) => ({ key, pattern })));
    this.#packages = new PatternIndex([...vocabulary.packages].map(([key, entry]) => ({ key, ...entry })));
  }

  membershipsOf(path: string): Placement[] {
    const found: Placement[] = [];
    if (isAboveRoot(path) || this.#isUnclassified?.(path)) return found;
    if (this.#isNested) {
      const around = instancesAround(
        path,
        [...new Set(this.#elements.candidates(path).map(({ element }) => element))],
        this.#overlap,
      );
      return around.slice(0, 1).map((own) => ({ ...own, around }));
    }
    for (const { element, pattern } of this.#elements.candidates(path)) {
      const captures = found.at(-1)?.element === element ? undefined : capturesOf(pattern, path);
      if (!captures || !element.accepts(captures)) continue;
      if (element.excluded.some(({ regex }) => regex.test(path))) continue;
      found.push({ element, captures: { ...captures, ...element.fixed } });
      if (!this.#overlap) break;
    }
    return found;
  }

  fileKeysOf(path: string): string[] {
    return this.#files
      .candidates(path)
      .flatMap(({ key, pattern }) => (pattern.regex.test(path) ? [key] : []));
  }

  fileSide(path: string, known: Map<string, Memberships>): Memberships {
    const memberships = this.membershipsOf(path);
    const keys = [EVERY_FILE, ...this.fileKeysOf(path)];
    return intern(memberships, memberships.length > 0 ? keys : [...keys, "unclassified"], known);
  }

  /** A workspace package counts as a file if it is in an element, and otherwise as a package. */
  packageSide(dependency: JudgedImport, known: Map<string, Memberships>): Memberships {
    const { to } = dependency;
    const isLocal = to !== undefined && !isInstalledFile(to);
    const memberships = isLocal ? this.membershipsOf(to) : [];
    const candidates = new Set(
      packageSpellings(dependency).flatMap((name) => this.#packages.candidates(name)),
    );
    const keys = [
      memberships.length > 0 ? EVERY_FILE : EVERY_PACKAGE,
      ...(isLocal ? this.fileKeysOf(to) : []),
      ...[...candidates].flatMap(({ key, test }) => (test(dependency) ? [key] : [])),
    ];
    return intern(memberships, keys, known);
  }
}

function intern(
  memberships: readonly Placement[],
  keys: readonly string[],
  known: Map<string, Memberships>,
): Memberships {
  const identity = JSON.stringify([
    memberships.map(({ element, captures, around }) => [
      element.name,
      captures,
      around?.map(({ root, others }) => [root, others?.map(({ name }) => name)]),
    ]),
    keys,
  ]);
  return getOrCreate(known, identity, () =>
    memberships.length > 0
      ? memberships.map(({ element, captures, around }) => ({
          ...membershipOf(element, captures, [
            ...keys,
            ...(around?.[0]!.others ?? []).flatMap(({ name, tags }) => [name, ...tags]),
          ]),
          around,
        }))
      : [{ element: undefined, captures: {}, keys: ["*", ...keys] }],
  );
}
