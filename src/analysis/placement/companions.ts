import { isDeclarationFile, isSourceFile } from "../../model/languages/javascript/source-files.ts";
import { getOrCreate } from "../../support/collections.ts";
import { basename, childPath, comparePaths, dirname, joinPath, relativePath } from "../../support/paths.ts";
import { preferredStem } from "./naming.ts";
import { type Companion, type Sketch, stemOf } from "./sketch.ts";
import {
  isInTestFolder,
  isInToolFolder,
  isToolFolderName,
  PLATFORM_ENDING,
  TEST_ENDING,
} from "../../model/project/roles.ts";

const STYLE = /\.(?:css|s[ac]ss|less|styl|pcss)$/;
/** `pin@2x.png` is a variant of `pin.png`, and `a.d.css.ts` of `a.css`. */
const VARIANT = /@[\d.]+x(?=\.\w+$)|\.d(\.\w+)\.ts$/;

/** Whether the file is a test, a story or similar. Its imports do not affect where the imported files belong. */
export function isTest(path: string, root: string): boolean {
  return TEST_ENDING.test(path) || isInToolFolder(path.slice(root.length));
}

/**
 * Finds the files that move together with another file, their subject. For example, `cart.test.ts` is a companion
 * of `cart.ts`. The map's keys are the companions' paths. A subject is never a companion itself.
 */
export function companionsIn(sketch: Sketch): Map<string, Companion> {
  const { root, files, imports, isPinned } = sketch;
  const importers = new Map<string, string[]>();
  for (const [from, targets] of imports) {
    if (!isTest(from, root)) for (const to of targets) getOrCreate(importers, to, () => []).push(from);
  }
  const isDependent = (path: string): boolean =>
    isTest(path, root) ||
    isDeclarationFile(path) ||
    (isSourceFile(path)
      ? PLATFORM_ENDING.test(path) && !importers.has(path)
      : STYLE.test(path) || VARIANT.test(path) || !importers.has(path));

  const dependents = files.filter(isDependent);
  const neighbours = new Neighbours(files, new Set(dependents));
  const direct = new Map<string, Companion>();
  for (const path of dependents) {
    const companion = isPinned(path) ? undefined : neighbours.subjectOf(path);
    const isOwn = (from: string): boolean => from === companion?.subject;
    if (companion && (!STYLE.test(path) || (importers.get(path) ?? []).every(isOwn)))
      direct.set(path, companion);
  }

  // A test may be in another folder than its subject. Match it with the imported file that has the same name.
  const seat = ({ subject, subfolder, suffix }: Companion): string => `${subject}\0${subfolder}\0${suffix}`;
  const seats = new Set([...direct.values()].map(seat));
  for (const path of dependents) {
    if (
      direct.has(path) ||
      !TEST_ENDING.test(path) ||
      isPinned(path) ||
      isInTestFolder(path.slice(root.length))
    )
      continue;
    const name = basename(path);
    const wanted = name.replace(TEST_ENDING, "");
    const isNamesake = (to: string): boolean =>
      neighbours.isPrimary(to) && preferredStem(to, root) === wanted;
    const [subject] = (imports.get(path) ?? []).filter(isNamesake).sort(comparePaths);
    if (subject === undefined) continue;
    const subfolder = relativePath(homesOf(path).at(-1)!, dirname(path));
    const companion = { path, subject, subfolder, suffix: name.slice(wanted.length) };
    if (seats.has(seat(companion))) continue;
    seats.add(seat(companion));
    direct.set(path, companion);
  }
  return new Map([...direct].map(([path, companion]) => [path, flattened(companion, direct)]));
}

/** Follows a chain to its end: a snapshot belongs to a test, and the test belongs to a source file. */
function flattened(companion: Companion, direct: ReadonlyMap<string, Companion>): Companion {
  let { subject, subfolder, suffix } = companion;
  for (let next = direct.get(subject); next; next = direct.get(subject)) {
    const added = next.suffix.slice(
      0,
      next.suffix.length - (basename(subject).length - stemOf(subject).length),
    );
    [subject, subfolder, suffix] = [next.subject, joinPath(next.subfolder, subfolder), added + suffix];
  }
  return { path: companion.path, subject, subfolder, suffix };
}

/** The folders in which the file's subject may be: its own folder, and the parent of a folder such as `__tests__`. */
function homesOf(path: string): string[] {
  const homes = [dirname(path)];
  for (const home of homes) if (isToolFolderName(basename(home))) homes.push(dirname(home));
  return homes;
}

class Neighbours {
  readonly #files: ReadonlySet<string>;
  readonly #dependents: ReadonlySet<string>;
  readonly #byStem = new Map<string, string>();

  constructor(files: readonly string[], dependents: ReadonlySet<string>) {
    this.#files = new Set(files);
    this.#dependents = dependents;
    for (const file of files) {
      if (!this.isPrimary(file)) continue;
      const key = childPath(dirname(file), stemOf(file));
      const namesake = this.#byStem.get(key);
      if (namesake === undefined || PLATFORM_ENDING.test(namesake)) this.#byStem.set(key, file);
    }
  }

  isPrimary(path: string): boolean {
    return isSourceFile(path) && !this.#dependents.has(path);
  }

  /**
   * Finds the nearby file whose name or stem is the longest prefix of this file's name: `cart.ts` for
   * `cart.test.ts`.
   */
  subjectOf(path: string): Companion | undefined {
    const name = basename(path);
    const homes = homesOf(path);
    const goesWith = (subject: string): Companion => ({
      path,
      subject,
      subfolder: relativePath(dirname(subject), dirname(path)),
      suffix: name.slice(stemOf(subject).length),
    });
    const original = path.replace(VARIANT, "$1");
    if (original !== path) return this.#files.has(original) ? goesWith(original) : undefined;
    for (let dot = name.lastIndexOf("."); dot > 0; dot = name.lastIndexOf(".", dot - 1)) {
      for (const home of homes) {
        const start = childPath(home, name.slice(0, dot));
        const subject = this.#byStem.get(start) ?? (this.#files.has(start) ? start : undefined);
        if (subject !== undefined) return goesWith(subject);
      }
    }
    return undefined;
  }
}
