// Finds patterns that are still valid after a move, but no longer match the moved files. For example,
// `src/*.ts` stops matching a file that moves to src/lib.
import { getOrCreate, groupBy } from "../../../support/collections.ts";
import { ancestors, dirname, isAboveRoot, relativePath } from "../../../support/paths.ts";
import type { PathTest } from "../../../support/patterns/glob.ts";
import { hasMarker, matcherOf, segmentFor, splitPattern } from "../settings/pattern.ts";
import type { PathSetting } from "../settings/setting.ts";
import { type Move, someOf } from "../../languages/relocation.ts";
import { basesOf } from "./respell-setting.ts";
import { isNpmManifest } from "../../packages/ecosystems/javascript.ts";

/** A problem to report, or an item to add to the list after the setting. */
type Loss = { setting: PathSetting } & ({ problem: string } | { add: string });

interface Pattern {
  setting: PathSetting;
  /** The folder that the pattern is relative to after the move. */
  base: string;
  /** The old paths of the moved files that the pattern matched. */
  covered: string[];
  /** The matcher before and after the move. With `segments`, only that many leading segments are matched. */
  was: (segments?: number) => PathTest;
  now: (segments?: number) => PathTest;
}

const covers = (matches: PathTest, path: string): boolean => matches(path) || ancestors(path).some(matches);

export class Coverage {
  readonly #move: Move;
  /** The old paths of the moved files, keyed by each of their parent folders. */
  readonly #movedBelow = new Map<string, string[]>();

  constructor(move: Move) {
    this.#move = move;
    for (const from of move.relocation.moves.keys())
      for (const folder of ancestors(from)) getOrCreate(this.#movedBelow, folder, () => []).push(from);
  }

  /** `newTexts` has the text after the move for each setting of one config file. */
  lossesIn(file: string, newTexts: ReadonlyMap<PathSetting, string>): Loss[] {
    const patterns = Array.from(newTexts, ([setting, text]) => this.#patternOf(file, setting, text));
    const lists = groupBy(
      patterns,
      ({ setting }) => setting.list ?? setting.holder.key.slice(0, -1).join("."),
    );
    return [...lists.values()].flatMap((list) =>
      list[0]!.setting.listsPackages
        ? this.#lostPackages(list)
        : list.flatMap((pattern) => this.#lostFiles(pattern, list) ?? this.#lostReach(pattern) ?? []),
    );
  }

  #patternOf(file: string, setting: PathSetting, text: string): Pattern {
    const { before, after } = this.#move;
    const [oldBase, base] = basesOf(this.#move, file, setting);
    const testOf = ({ tree }: Move["before"], from: string, pattern: string, ifUnreadable: boolean) => {
      const tests = new Map<number | undefined, PathTest>();
      return (segments?: number): PathTest =>
        getOrCreate(tests, segments, () => {
          const start = pattern.split("/").slice(0, segments).join("/");
          return matcherOf(tree, from, start, setting) ?? (() => ifUnreadable);
        });
    };
    const [was, now] = [testOf(before, oldBase, setting.path, false), testOf(after, base, text, true)];
    const top = setting.isFloating
      ? oldBase
      : splitPattern(before.tree, oldBase, setting.path, setting.syntax).target;
    const hasFollowed = text !== setting.path && setting.isModule;
    const covered = (hasFollowed ? [] : (this.#movedBelow.get(top) ?? [])).filter((path) =>
      covers(was(), path),
    );
    return { setting, base, covered, was, now };
  }

  #lostFiles({ setting, covered, now }: Pattern, list: readonly Pattern[]): Loss | undefined {
    const { after, relocation } = this.#move;
    const newPath = (path: string): string => relocation.newPath(path) ?? path;
    const others = setting.list === undefined && !isRule(setting) ? [] : list;
    const lost = covered.filter(
      (from) => !covers(now(), newPath(from)) && !others.some((other) => covers(other.now(), newPath(from))),
    );
    if (lost.length === 0) return undefined;
    // It is normal that a file leaves a glob. Report it only for a named list such as `files`, when a rule
    // loses a whole folder, or when the pattern now matches nothing.
    const matters =
      setting.list !== undefined ||
      (isRule(setting) && lost.some((from) => newPath(dirname(from)) !== dirname(from))) ||
      (hasLiteralName(setting) && !after.tree.files.some((path) => covers(now(), path)));
    return matters
      ? { setting, problem: `\`${setting.path}\` no longer matches ${someOf(lost.map(newPath))}` }
      : undefined;
  }

  /**
   * An ignore pattern such as "`dist` in every folder of `apps`" also applies to files that do not exist yet.
   */
  #lostReach({ setting, was, now }: Pattern): Loss | undefined {
    const segments = setting.path.replace(/\/$/, "").split("/");
    const depth = segments.indexOf("*") + 1;
    if (setting.syntax !== "ignore" || depth === 0 || depth === segments.length) return undefined;
    const lost = [...this.#movedBelow.keys()]
      .filter(was(depth))
      .flatMap((folder) => this.#move.relocation.newPath(folder) ?? [])
      .filter((folder) => !covers((path) => now()(`${path}/${segments.slice(depth).join("/")}`), folder));
    return lost.length === 0
      ? undefined
      : { setting, problem: `\`${setting.path}\` no longer applies inside ${someOf(lost)}` };
  }

  #lostPackages(list: readonly Pattern[]): Loss[] {
    const losses = new Map<string, Loss>();
    for (const { setting, base, covered, was } of list) {
      for (const manifest of covered.filter((path) => isNpmManifest(path) && was()(dirname(path)))) {
        const folder = dirname(this.#move.relocation.moves.get(manifest)!);
        if (list.some(({ now }) => now()(folder))) continue;
        const add = relativePath(base, folder);
        const canAdd =
          !isAboveRoot(add) && segmentFor(add, setting) === add && !hasMarker(add, setting.syntax);
        losses.set(
          folder,
          canAdd ? { setting, add } : { setting, problem: `the workspace no longer includes ${folder}` },
        );
      }
    }
    return [...losses.values()];
  }
}

/** Only the configs that espalier runs are read in these syntaxes. */
function isRule({ syntax }: PathSetting): boolean {
  return syntax === "glob" || syntax === "regex";
}

function hasLiteralName({ path }: PathSetting): boolean {
  return path.split("/").some((segment) => /\w/.test(segment) && !segment.includes("*"));
}
