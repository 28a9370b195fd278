import { namedPath } from "../../model/languages/import.ts";
import type { Tree } from "../../model/project/tree.ts";
import { candidatesFor } from "../../support/patterns/glob-index.ts";
import { filePattern } from "../../support/patterns/path-pattern.ts";
import type { ImportMatch } from "../imports/match.ts";
import type { Boundary, Decision, JudgedImport, ImportSetting, Part } from "../../kind/boundary.ts";

export interface Ban {
  match: Pick<ImportMatch, "mayStartAt" | "test">;
  /** The file patterns that are expected to match at least one file. */
  patterns: readonly string[];
}

export const BAN_HELP =
  "Remove the import, or move the code that you need to a location that this file may import.";

/** `` `src/db.ts` ``, or ``the package `pg` ``. */
export function targetName(dependency: JudgedImport): string {
  const { target, specifier, packageName } = dependency;
  if (packageName !== undefined)
    return `the ${target === "builtin" ? "built-in" : "package"} \`${specifier}\``;
  const path = namedPath(dependency);
  return path === "." ? `the root package \`${specifier}\`` : `\`${path ?? specifier}\``;
}

function explain(dependency: JudgedImport) {
  const isLost = dependency.target === "unresolved";
  const name = targetName(isLost ? { ...dependency, to: undefined } : dependency);
  const why = isLost && dependency.packageName === undefined ? ", which does not resolve" : "";
  return { message: `\`${dependency.from}\` may not import ${name}${why}`, help: BAN_HELP };
}

const DENIED: Decision = { allowed: false, explain };
const DENIED_AS_WRITTEN: Decision = { ...DENIED, coversUnresolved: true };

/** The boundary of `forbidden_imports`. A position is true if the rule applies to the file's imports. */
export class BanBoundary implements Boundary<boolean> {
  readonly judgesEveryImport = true;
  readonly #ban: Ban;
  readonly #tree: Tree;
  #regexes: RegExp[] | undefined;

  constructor(ban: Ban, tree: Tree) {
    this.#ban = ban;
    this.#tree = tree;
  }

  positionOf(path: string): boolean {
    return this.#ban.match.mayStartAt(path);
  }

  packagePositionOf(): boolean {
    return false;
  }

  decide(isRestricted: boolean): Decision | undefined {
    return isRestricted
      ? { ...DENIED, refine: (dependency, setting) => this.#judge(dependency, setting) }
      : undefined;
  }

  hasPolicyFor(path: string): boolean {
    return this.positionOf(path);
  }

  namesTarget(path: string): boolean {
    this.#regexes ??= this.#ban.patterns.map((pattern) => filePattern(pattern).regex);
    return this.#regexes.some((regex) => regex.test(path));
  }

  partsOf(): Part[] {
    return [];
  }

  unmatched(): string[] {
    const matchesAFile = (pattern: string): boolean => {
      const { regex } = filePattern(pattern);
      return candidatesFor([pattern], this.#tree.files).some((file) => regex.test(file));
    };
    return this.#ban.patterns
      .filter((pattern) => !matchesAFile(pattern))
      .map((pattern) => `the pattern \`${pattern}\``);
  }

  #judge(dependency: JudgedImport, setting: ImportSetting): Decision | undefined {
    const { match } = this.#ban;
    if (dependency.target === "unresolved" && match.test({ ...dependency, to: undefined }, setting))
      return DENIED_AS_WRITTEN;
    return match.test(dependency, setting) ? DENIED : undefined;
  }
}
