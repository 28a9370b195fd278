// Lists of patterns for the importer and the target of an import. In each list, `!` excludes matches.
import * as v from "valibot";
import { compiled, matchedAs, oneOrMany } from "../../kind/options.ts";
import { isInstalledFile } from "../../model/project/roles.ts";
import type { Project } from "../../model/project/project.ts";
import { getOrCreate } from "../../support/collections.ts";
import { UserError } from "../../support/errors.ts";
import { compileRegex } from "../../support/patterns/regex/regex.ts";
import type { JudgedImport } from "../../kind/boundary.ts";
import { captureNames, type Captures, filePattern } from "../../support/patterns/path-pattern.ts";
import { packagePattern } from "../boundaries/policies/selectors.ts";
import { installedPath } from "./packages.ts";
import { quotedIn, templated, type Values } from "./templates.ts";

const PREFIX = /^(?:(file|pkg|node|regex):)?(.*)$/s;

/** Built-ins that exist only with their prefix. */
const PREFIXED_BUILTIN = /^node:(?:test|sea|sqlite)(?:\/|$)/;

const listOf = (check: (pattern: string) => unknown) =>
  v.pipe(
    oneOrMany(
      v.pipe(
        matchedAs("path glob", v.string()),
        compiled((text: string) => (check(text.replace(/^!/, "")), text)),
      ),
    ),
    v.nonEmpty("name at least one pattern"),
  );

export const filesSchema = listOf(fileRegex);
export const targetsSchema = listOf((pattern) => templated(pattern, targetTest));

function split(written: readonly string[]): { wanted: string[]; refused: string[] } {
  return {
    wanted: written.filter((each) => !each.startsWith("!")),
    refused: written.filter((each) => each.startsWith("!")).map((each) => each.slice(1)),
  };
}

function parse(pattern: string): { prefix: string; text: string } {
  const [, prefix = "file", text = ""] = PREFIX.exec(pattern)!;
  if (text === "") throw new UserError(`\`${pattern}\` needs a pattern${pattern ? " after the colon" : ""}`);
  return { prefix, text };
}

function fileRegex(pattern: string): RegExp {
  const { prefix, text } = parse(pattern);
  if (prefix === "file") return filePattern(text).regex;
  if (prefix === "regex") return compileRegex(text, "", { dialect: "javascript" });
  throw new UserError(`\`${pattern}\` can only be the target of an import`);
}

/** Matches files by globs with `<captures>` or by `regex:`. A list with only exclusions matches every other file. */
export class FilePatterns {
  readonly #wanted: RegExp[];
  readonly #refused: RegExp[];
  readonly #known = new Map<string, Captures | undefined>();

  constructor(written: readonly string[] = []) {
    const { wanted, refused } = split(written);
    this.#wanted = wanted.map(fileRegex);
    this.#refused = refused.map(fileRegex);
  }

  get captureNames(): string[] {
    return this.#wanted.flatMap((regex) => captureNames({ text: "", regex, literals: [] }));
  }

  readonly matches = (path: string): boolean => this.capturesOf(path) !== undefined;

  /** The captures by name, and by number among the groups that matched. Undefined if the path does not match. */
  capturesOf(path: string): Captures | undefined {
    return getOrCreate(this.#known, path, () => {
      const regex = this.#wanted.find((each) => each.test(path));
      if ((!regex && this.#wanted.length > 0) || this.#refused.some((each) => each.test(path)))
        return undefined;
      const match = regex?.exec(path);
      const numbered = Object.entries(match?.filter((group) => group !== undefined) ?? []);
      return { ...Object.fromEntries(numbered), ...match?.groups };
    });
  }
}

export type TargetTest = (dependency: JudgedImport, project: Project, values: Values) => boolean;

/**
 * Matches files as `FilePatterns` does, and also `pkg:NAME`, `node:NAME`, and `regex:` on the name of any
 * target. A list with only exclusions matches every other file. It matches every other target if `otherwise`
 * says so or an exclusion is a regex.
 */
export function targetPatterns(
  written: readonly string[] = [],
  otherwise: "files" | "all" = "files",
): TargetTest {
  const { wanted, refused } = split(written);
  const isOpen = otherwise === "all" || refused.every((each) => each.startsWith("regex:"));
  const isWanted = wanted.length > 0 ? anyTarget(wanted) : isOpen ? () => true : anyTarget(["**"]);
  const isRefused = anyTarget(refused);
  const test: TargetTest = (dependency, project, values) =>
    isWanted(dependency, project, values) && !isRefused(dependency, project, values);
  if (quotedIn(written).length > 0) return test;
  const known = new Map<string, boolean>();
  return (dependency, project, values) =>
    dependency.to === undefined || dependency.packageName !== undefined
      ? test(dependency, project, values)
      : getOrCreate(known, dependency.to, () => test(dependency, project, values));
}

function anyTarget(patterns: readonly string[]): TargetTest {
  const tests = patterns.map((pattern) => templated(pattern, targetTest));
  return (dependency, project, values) => tests.some((test) => test(values)?.(dependency, project));
}

function targetTest(pattern: string): (dependency: JudgedImport, project: Project) => boolean {
  const { prefix, text } = parse(pattern);
  if (prefix === "pkg" && text === "*") return ({ packageName }) => packageName !== undefined;
  if (prefix === "pkg" || prefix === "node") {
    const { test } = packagePattern(text, prefix === "node");
    return (dependency) => dependency.packageName !== undefined && test(dependency);
  }
  // A workspace package that is imported by its name counts as a package, unless a pattern names its files.
  if (prefix === "file" && text === "**")
    return ({ to, packageName }) => to !== undefined && packageName === undefined;
  const regex = fileRegex(pattern);
  if (prefix === "file")
    return ({ to, packageName }) =>
      to !== undefined && regex.test(to) && (packageName === undefined || !isInstalledFile(to));
  return (dependency, project) =>
    dependency.to === undefined
      ? regex.test(outsideName(dependency, project)) || namesSpecifier(regex, dependency.specifier)
      : regex.test(dependency.to);
}

function outsideName(dependency: JudgedImport, project: Project): string {
  const { target, specifier } = dependency;
  if (target === "package") return installedPath(project, dependency);
  return target === "builtin" && !PREFIXED_BUILTIN.test(specifier)
    ? specifier.replace(/^node:/, "")
    : specifier;
}

/**
 * Matches whole segments from the start, so that `^test`, which is meant for a folder, does not match
 * `testcontainers`.
 */
function namesSpecifier(regex: RegExp, specifier: string): boolean {
  const match = regex.exec(specifier);
  return match?.index === 0 && (/[/:]$/.test(match[0]) || (specifier[match[0].length] ?? "/") === "/");
}

/** The file patterns of a list, without exclusions and without the patterns that use a capture. */
export function plainFilePatterns(written: readonly string[] = []): string[] {
  return split(written)
    .wanted.map(parse)
    .filter(({ prefix, text }) => prefix === "file" && text !== "**" && !text.includes("${"))
    .map(({ text }) => text);
}
