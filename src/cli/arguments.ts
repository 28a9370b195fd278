import { parseArgs } from "node:util";
import type { Notice } from "../model/project/notice.ts";
import { UserError } from "../support/errors.ts";
import { suggestSpelling } from "../support/spelling.ts";
import { listed } from "../support/text.ts";
import type { Flags } from "./command.ts";

/** The index of the first argument that is not a flag or the value of a flag, or -1. */
export function firstPositional(argv: string[], flags: Flags): number {
  const { tokens } = parseArgs({ args: argv, options: flags, strict: false, tokens: true });
  const token = tokens.find(({ kind }) => kind !== "option");
  return token?.kind === "positional" ? token.index : -1;
}

export function parseArguments(argv: string[], flags: Flags) {
  const { values, positionals, tokens } = parseArgs({
    args: withoutAliases(argv, flags),
    options: flags,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const flag = Object.hasOwn(flags, token.name) ? flags[token.name] : undefined;
    if (!flag) {
      const names = Object.keys(flags).map((name) => `--${name}`);
      throw new UserError(`unknown flag \`${token.rawName}\``, {
        help: suggestSpelling(token.rawName, names),
      });
    }
    const hasValue = token.value !== undefined && (token.inlineValue || !token.value.startsWith("--"));
    if (flag.type === "string" && !hasValue) throw new UserError(`\`${token.rawName}\` needs a value`);
    if (flag.type === "boolean" && hasValue) throw new UserError(`\`${token.rawName}\` takes no value`);
  }
  const configs = tokens.flatMap((token) =>
    token.kind === "option" && token.name === "config" ? token.value! : [],
  );
  return { values, positionals, notices: noticesOfOverridden(configs) };
}

function withoutAliases(argv: string[], flags: Flags): string[] {
  const names = new Map(
    Object.entries(flags).flatMap(([name, { alias }]) => (alias ? [[`--${alias}`, `--${name}`]] : [])),
  );
  const end = argv.includes("--") ? argv.indexOf("--") : argv.length;
  return argv.map((argument, index) => (index < end ? (names.get(argument) ?? argument) : argument));
}

/** A user may override the `--config` of a script on purpose, but may also expect both configs to run. */
function noticesOfOverridden(configs: readonly string[]): Notice[] {
  const unread = [...new Set(configs)].filter((file) => file !== configs.at(-1));
  if (unread.length === 0) return [];
  const problem = `\`--config\` takes one file, so only the last one is read. Not read: ${listed(unread, "and")}`;
  return [{ message: `${problem}. To use several configs, list them under \`extends\` in one config.` }];
}

export function choice<const Choice extends string>(
  flag: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw new UserError(`\`--${flag}\` cannot be \`${value}\``, { help: suggestSpelling(value, choices) });
}

export function wholeNumberFlag(flag: string, value: string | undefined): number | undefined {
  if (value === undefined) return undefined;
  if (/^\d+$/.test(value)) return Number(value);
  throw new UserError(`\`--${flag}\` takes a whole number, not \`${value}\``);
}
