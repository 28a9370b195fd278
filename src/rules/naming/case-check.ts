import * as v from "valibot";
import { UserError } from "../../support/errors.ts";
import {
  caseTest,
  composed,
  NAME_CASES,
  type NameCase,
  parseNameCase,
  toCase,
} from "../../support/name-case.ts";
import { basename } from "../../support/paths.ts";
import { listed } from "../../support/text.ts";
import type { Finding } from "../finding.ts";
import type { Context } from "../kind.ts";
import { compiled, described } from "../options.ts";
import { renameTo } from "./rename.ts";

export const caseOptions = {
  case: described(
    `One of ${listed(NAME_CASES, "or")}. Short forms such as \`kebab\` work too.`,
    v.pipe(
      v.string(),
      compiled((text: string) => {
        const nameCase = parseNameCase(text);
        if (nameCase) return nameCase;
        throw new UserError(`\`${text}\` is not a name case; use ${listed(NAME_CASES, "or")}`);
      }),
    ),
  ),
};

export interface CaseCheck {
  case: NameCase;
  accepts: (name: string) => boolean;
}

export function prepareCase(options: { case: NameCase }): CaseCheck {
  return { case: options.case, accepts: caseTest(options.case) };
}

/** Such as the `test` of `UserCard.test.tsx`, which is in lower case whatever the case of the name. */
const SUFFIX = /^[a-z0-9_-]*$/;

/** Judges a name without its `extension`. A leading dot and lower-case inner suffixes are left alone. */
export function checkCase(path: string, extension: string, context: Context<CaseCheck>): Finding | undefined {
  const { case: nameCase, accepts } = context.options;
  const name = basename(path);
  const stem = name.slice(0, name.length - extension.length);
  if (accepts(stem)) return undefined;

  const parts = composed(stem).split(".");
  const main = parts.findIndex((part) => part !== "");
  const fits = (part: string, i: number): boolean => (i !== main && SUFFIX.test(part)) || accepts(part);
  if (parts.every(fits)) return undefined;

  const converted = parts.map((part, i) => (fits(part, i) ? part : toCase(part, nameCase)));
  const remedy = converted.every(fits)
    ? renameTo(path, converted.join(".") + extension, context)
    : {
        help: `Choose a name in ${nameCase}, or leave this one out of the rule's \`paths\`.`,
        fix: context.rule.fix && (() => ({ declined: `the name cannot be written in ${nameCase}` })),
      };
  return { path, message: `\`${composed(name)}\` is not in ${nameCase}`, ...remedy };
}
