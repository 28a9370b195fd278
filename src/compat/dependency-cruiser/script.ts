// The config does not say what to scan, so that is taken from the package.json script that runs the tool.
import { parseArgs } from "node:util";
import { isRecord } from "../../support/collections.ts";
import { joinPath } from "../../support/paths.ts";
import { withoutUndefined } from "../without-undefined.ts";
import type { Options } from "./schema.ts";

export interface CheckingScript {
  /** Files, folders and globs. */
  roots: string[];
  /** The options that the script's flags set. */
  options: Options;
  /** The path of the known violations, or true for the default file. */
  ignoreKnown: string | boolean;
}

const COMMAND = /(?:^|\/)(?:depcruise|dependency-cruiser?)(?:@[\w.^~-]+|\.m?js)?$/;
const RUNS_SCRIPTS = /^(?:npm-run-all2?|run-[sp]|--run|run-script|turbo)$/;
const WORD = /&&|\|\||[;|&]|\d?>+|(?:"(?:\\.|[^"])*"|'[^']*'|[^\s;|&>"'])+/g;
const OPERATOR = /^(?:[;|&]|\d?>)/;

const text = { type: "string" } as const;
const FLAGS = {
  config: { ...text, short: "c" },
  validate: { ...text, short: "v" },
  "output-type": { ...text, short: "T" },
  "output-to": { ...text, short: "f" },
  "include-only": { ...text, short: "I" },
  exclude: { ...text, short: "x" },
  "do-not-follow": { ...text, short: "X" },
  focus: { ...text, short: "F" },
  reaches: { ...text, short: "R" },
  highlight: { ...text, short: "H" },
  collapse: { ...text, short: "S" },
  "max-depth": { ...text, short: "d" },
  "module-systems": { ...text, short: "M" },
  prefix: { ...text, short: "P" },
  progress: { ...text, short: "p" },
  cache: { ...text, short: "C" },
  affected: { ...text, short: "A" },
  "focus-depth": text,
  "cache-strategy": text,
  "ignore-known": text,
  "ts-config": text,
  "webpack-config": text,
  "babel-config": text,
};

/** The first script that runs a check with this config. Scripts that draw a graph are skipped. */
export function findCheckingScript(
  scripts: unknown,
  config: string,
  isUsualName: boolean,
): CheckingScript | undefined {
  const lines = isRecord(scripts) ? Object.values(scripts).filter((line) => typeof line === "string") : [];
  for (const words of lines.flatMap(invocationsIn)) {
    const { values, positionals } = parseArgs({
      args: withOptionalValues(words),
      options: FLAGS,
      strict: false,
    });
    const given = (name: string): string | undefined =>
      (typeof values[name] === "string" && values[name]) || undefined;
    const named = given("config") ?? given("validate");
    const usesConfig = named === undefined ? isUsualName : joinPath(named) === config;
    if (!usesConfig || positionals.length === 0 || !(given("output-type") ?? "err").startsWith("err"))
      continue;
    return {
      roots: positionals,
      options: optionsOf(given, values),
      ignoreKnown: given("ignore-known") ?? "ignore-known" in values,
    };
  }
  return undefined;
}

function optionsOf(given: (name: string) => string | undefined, values: Record<string, unknown>): Options {
  const read = <Value>(name: string, convert: (value: string) => Value): Value | undefined => {
    const value = given(name);
    return value === undefined ? undefined : convert(value);
  };
  const paths = (name: string) => read(name, (pattern) => ({ path: [pattern] }));
  return withoutUndefined({
    includeOnly: paths("include-only"),
    exclude: paths("exclude"),
    doNotFollow: paths("do-not-follow"),
    reaches: paths("reaches"),
    focus: read("focus", (pattern) => ({ path: [pattern], depth: read("focus-depth", Number) })),
    maxDepth: read("max-depth", Number),
    moduleSystems: read("module-systems", (list) => list.split(",")),
    tsConfig: read("ts-config", (fileName) => ({ fileName })),
    tsPreCompilationDeps: values["ts-pre-compilation-deps"] === true || undefined,
    collapse: given("collapse"),
    affected: "affected" in values || undefined,
    preserveSymlinks: values["preserve-symlinks"],
  });
}

/** The arguments of each call of dependency-cruiser in a shell command. */
function invocationsIn(line: string): string[][] {
  const commands: string[][] = [[]];
  for (const word of line.match(WORD) ?? []) {
    if (OPERATOR.test(word)) commands.push([]);
    else commands.at(-1)!.push(word.replace(/"((?:\\.|[^"])*)"|'([^']*)'/g, "$1$2"));
  }
  return commands.flatMap((words) => {
    const start = words.findLastIndex((word) => COMMAND.test(word) && !/(?:^|\/)\.dep/.test(word));
    // In `npm run depcruise` and `run-s lint depcruise test`, the word is a script's name.
    const isScript =
      words[start - 1] === "run" || words.slice(0, start).some((word) => RUNS_SCRIPTS.test(word));
    return start < 0 || isScript ? [] : [words.slice(start + 1)];
  });
}

/** Gives an empty value to each flag that could take one and has none. */
function withOptionalValues(words: readonly string[]): string[] {
  const takesValue = (word: string): boolean =>
    Object.entries(FLAGS).some(
      ([name, flag]) => word === `--${name}` || ("short" in flag && word === `-${flag.short}`),
    );
  return words.flatMap((word, index) =>
    takesValue(word) && (words[index + 1] ?? "-").startsWith("-") ? [word, ""] : [word],
  );
}
