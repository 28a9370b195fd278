import * as v from "valibot";
import { UserError } from "../../support/errors.ts";
import {
  caseTest,
  composed,
  NAME_CASES,
  type NameCase,
  parseNameCase,
  toCase,
} from "../../support/patterns/name-case.ts";
import { basename } from "../../support/paths.ts";
import { listed } from "../../support/text.ts";
import type { Finding } from "../../kind/finding.ts";
import type { Context } from "../../kind/kind.ts";
import { compiled, described, oneOrMany } from "../../kind/options.ts";
import { type DictatedOption, dictatedOption } from "./dictated.ts";
import { renameToOneOf } from "./rename.ts";
import { splitUnderscores } from "./respell.ts";

const nameCaseSchema = v.pipe(
  v.string(),
  v.examples(NAME_CASES),
  compiled((text: string) => {
    const nameCase = parseNameCase(text);
    if (nameCase) return nameCase;
    throw new UserError(`\`${text}\` is not a name case; use ${listed(NAME_CASES, "or")}`);
  }),
);

export const caseOptions = {
  case: described(
    `One of ${listed(NAME_CASES, "or")}, or a list of allowed cases. Short forms such as \`kebab\` work too.`,
    v.pipe(oneOrMany(nameCaseSchema), v.minLength(1, "name at least one case")),
  ),
  ...dictatedOption,
};

/** A suffix such as `test` in `UserCard.test.tsx`. Suffixes are lower case, whatever case the name uses. */
const SUFFIX = /^[a-z0-9_-]*$/;

/** Checks and converts names without their extension. A leading dot and lower-case inner suffixes are left alone. */
export class CaseCheck {
  readonly case: NameCase;
  readonly #test: (word: string) => boolean;

  constructor(nameCase: NameCase) {
    this.case = nameCase;
    this.#test = caseTest(nameCase);
  }

  accepts(stem: string): boolean {
    return this.#test(stem) || this.#parts(stem).every(({ fits }) => fits);
  }

  /** Returns undefined if the name cannot be written in this case. Leading and trailing underscores are kept. */
  convert(stem: string): string | undefined {
    const [before, inner, after] = splitUnderscores(stem);
    const parts = this.#parts(inner).map(({ part, fits }) => (fits ? part : toCase(part, this.case) || part));
    const converted = parts.join(".");
    return converted !== inner && this.accepts(converted) ? before + converted + after : undefined;
  }

  #parts(stem: string): { part: string; fits: boolean }[] {
    const parts = composed(stem).split(".");
    const main = parts.findIndex((part) => part !== "");
    return parts.map((part, i) => ({ part, fits: (i !== main && SUFFIX.test(part)) || this.#test(part) }));
  }
}

export function prepareCase<Options extends { case: NameCase[] }>(options: Options) {
  return { ...options, checks: options.case.map((nameCase) => new CaseCheck(nameCase)) };
}

/** Removes the part of a name that the language requires: `_` of a Sass partial, or `_test` of a Go test. */
export function chosenPart(stem: string, extension: string): string {
  if (extension === ".go") return stem.replace(/(?<=.)_test$/, "");
  return extension === ".scss" || extension === ".sass" ? stem.replace(/^_(?=.)/, "") : stem;
}

export function checkCase(
  path: string,
  extension: string,
  context: Context<DictatedOption & { checks: CaseCheck[] }>,
): Finding | undefined {
  const { checks, dictated_names } = context.options;
  const name = basename(path);
  const stem = name.slice(0, name.length - extension.length);
  const judged = dictated_names === "allow" ? chosenPart(stem, extension) : stem;
  if (checks.some((check) => check.accepts(judged))) return undefined;

  const cases = listed(
    checks.map((check) => check.case),
    "or",
  );
  const names = checks
    .flatMap((check) => check.convert(judged) ?? [])
    .map((other) => stem.replace(judged, () => other) + extension);
  const remedy = renameToOneOf(path, [...new Set(names)], context) ?? {
    help: `Choose a name in ${cases}, or exclude this path from the rule's \`paths\`.`,
    fix: context.rule.fix && (() => ({ declined: `the name cannot be written in ${cases}` })),
  };
  return { path, message: `\`${composed(name)}\` is not in ${cases}`, ...remedy };
}
