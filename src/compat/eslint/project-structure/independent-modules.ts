import * as v from "valibot";
import { readIfThere } from "../../../model/packages/json.ts";
import type { Project } from "../../../model/project/project.ts";
import { isRecord } from "../../../support/collections.ts";
import { mapOf } from "../../../support/documents/map-of.ts";
import { validate } from "../../../support/documents/validate.ts";
import { UserError } from "../../../support/errors.ts";
import { basename, childPath, dirname, isAboveRoot, joinPath } from "../../../support/paths.ts";
import { suggestSpelling } from "../../../support/spelling.ts";
import { toGlob, toSlashedRegex } from "../../micromatch.ts";
import { Unsupported } from "../../unsupported.ts";
import { unwrapped } from "../../unwrapped.ts";
import type { RuleTranslator } from "../rule-translator.ts";
import { isNegated, listOf, pathPatterns, patternItems } from "./path-patterns.ts";

const moduleSchema = v.strictObject({
  name: v.string(),
  pattern: pathPatterns,
  allowImportsFrom: patternItems,
  allowExternalImports: v.optional(v.boolean(), true),
  errorMessage: v.optional(v.string()),
});

const optionsSchema = v.strictObject({
  $schema: v.optional(v.string()),
  modules: listOf(moduleSchema),
  reusableImportPatterns: v.optional(mapOf(patternItems), {}),
  pathAliases: v.optional(v.strictObject({ baseUrl: v.string(), paths: mapOf(v.array(v.string())) })),
  tsconfigPath: v.optional(v.string(), "tsconfig.json"),
  extensions: v.optional(v.array(v.string())),
  packageRoot: v.optional(v.string()),
  debugMode: v.optional(v.boolean()),
});

type Item = string | string[];

const MOCKS = ["jest.mock()", "jest.requireActual()"];

const PLACE = /\{(dirname|family)(?:_(\d+))?\}/g;
const REFERENCE = /\{(?!(?:dirname|family)(?:_\d+)?\})([\w-]+)\}/g;

export const independentModules: RuleTranslator = ({
  options: written,
  place,
  project,
  aliases,
  tsconfigs,
}) => {
  const { modules, reusableImportPatterns, pathAliases, tsconfigPath } = validate(
    optionsSchema,
    written,
    place,
  );
  const base = joinPath(pathAliases?.baseUrl ?? baseUrlIn(project, joinPath(tsconfigPath)));
  if (isAboveRoot(base)) throw new Unsupported("its `baseUrl` is above the config's folder");
  for (const [alias, targets] of Object.entries(pathAliases?.paths ?? {}))
    aliases[alias] = targets.map((target) => joinPath(base, target));
  const tsconfig = joinPath(tsconfigPath);
  if (tsconfigs && !pathAliases && basename(tsconfig) !== "tsconfig.json" && project.tree.hasFile(tsconfig))
    tsconfigs[dirname(tsconfig) || "."] = tsconfig;

  // Only the first module whose pattern matches a file applies to it.
  const earlier: string[] = [];
  return modules.flatMap(({ name, pattern, allowImportsFrom, allowExternalImports, errorMessage }, index) => {
    const own = pattern.map((allOf) => asOnePattern(allOf, base));
    const from = [
      ...own,
      ...earlier.filter((each) => own.some((other) => mayOverlap(each, other))).map((each) => `!${each}`),
    ];
    earlier.push(...own);
    const allowed = place
      .at("modules", index, "allowImportsFrom")
      .blame(() => expand(allowImportsFrom, reusableImportPatterns).map((item) => [item].flat()));
    const packages = allowExternalImports
      ? ["pkg:*"]
      : allowed.flatMap((allOf) => packageSelector(allOf, base, project) ?? []);
    const exceptions = allowed.map((allOf) => toException(allOf, base));
    const isPlain = ({ to, common_depth }: Exception): boolean =>
      to.length === 1 && common_depth === undefined && !to[0]!.startsWith("!");
    const plain = [...exceptions.filter(isPlain).flatMap(({ to }) => to), ...packages];
    const except = [
      ...(plain.length > 0 ? [{ to: plain }] : []),
      ...exceptions.filter((each) => !isPlain(each)),
    ];
    if (own.length === 0) return [];
    return {
      kind: "forbidden_imports",
      part: name
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join("-"),
      from: unwrapped(from),
      to: except.length > 0 ? undefined : ["**", "pkg:*"],
      except: except.length > 0 ? except.map((each) => ({ ...each, to: unwrapped(each.to) })) : undefined,
      graph: { extra_imports: MOCKS },
      message: errorMessage,
      help:
        errorMessage === undefined
          ? `The module \`${name}\` does not allow this import. {{ctx.help}}`
          : "{{ctx.message}}.",
    };
  });
};

/** False only for globs that start in different folders. */
function mayOverlap(one: string, other: string): boolean {
  const [a, b] = [one, other].map((pattern) => /^[\w./-]*/.exec(pattern.startsWith("/^") ? "" : pattern)![0]);
  return a!.startsWith(b!) || b!.startsWith(a!);
}

function baseUrlIn(project: Project, tsconfig: string): string {
  const { compilerOptions } = readIfThere(project, tsconfig);
  const baseUrl = isRecord(compilerOptions) ? compilerOptions.baseUrl : undefined;
  return typeof baseUrl === "string" ? joinPath(dirname(tsconfig), baseUrl) : "";
}

/**
 * A reference that is a whole item is replaced by all of its globs. A reference inside a glob must be a
 * single glob.
 */
function expand(
  items: readonly Item[],
  reusable: Record<string, Item[]>,
  within: readonly string[] = [],
): Item[] {
  const lookUp = (name: string): Item[] => {
    if (within.includes(name)) throw new UserError(`the reusable pattern \`${name}\` includes itself`);
    if (Object.hasOwn(reusable, name)) return expand(reusable[name]!, reusable, [...within, name]);
    throw new UserError(`there is no reusable pattern \`${name}\``, {
      help: suggestSpelling(name, Object.keys(reusable)),
    });
  };
  return items.flatMap((item): Item[] => {
    if (typeof item !== "string") return [expand(item, reusable, within).flat()];
    const [whole] = item.matchAll(REFERENCE);
    if (whole?.[0] === item) return lookUp(whole[1]!);
    const filled = item.replace(REFERENCE, (_, name: string) => {
      const [only, ...more] = lookUp(name).flat();
      if (only === undefined || more.length > 0)
        throw new UserError(`\`{${name}}\` is a list, so it cannot be used inside a glob`);
      return only;
    });
    return [filled];
  });
}

interface Exception {
  to: string[];
  common_depth?: number;
}

function toException(allOf: readonly string[], base: string): Exception {
  const wanted = allOf.filter((glob) => !isNegated(glob));
  const refused = allOf.filter(isNegated).map((glob) => `!${toNative(glob.slice(1), base)}`);
  const depths = wanted
    .flatMap((glob) => [...glob.matchAll(PLACE)])
    .flatMap(([, name, depth = "2"]) => (name === "family" ? [Number(depth)] : []));
  return {
    to: [...(wanted.length > 0 ? [asOnePattern(wanted, base)] : []), ...refused],
    common_depth:
      depths.length > 0 ? Math.max(...depths) + (base === "" ? 0 : base.split("/").length) : undefined,
  };
}

function asOnePattern(allOf: readonly string[], base: string): string {
  if (allOf.length === 1 && !isNegated(allOf[0]!)) return toNative(allOf[0]!, base);
  const source = (glob: string): string => toNative(glob, base, true).slice(2, -1);
  return `/^${allOf.map((glob) => (isNegated(glob) ? `(?!${source(glob.slice(1))})` : `(?=${source(glob)})`)).join("")}/`;
}

function toNative(glob: string, base: string, asRegex = false): string {
  const quoted: string[] = [];
  // Replaces each placeholder with letters, which the glob compiler leaves unchanged.
  const masked = glob.replace(PLACE, (_, name: string, level = "1") => {
    const value = name === "family" ? "common" : level === "1" ? "folder" : `folder_${level}`;
    return `QUOTED${quoted.push(value) - 1}X`;
  });
  const whole = masked.startsWith("QUOTED") ? masked : childPath(base, masked.replace(/^\.\//, ""));
  // `*.*` says that subfolders are left out on purpose.
  // A native glob that names a folder would also match the folder's contents.
  const namesFiles = /[*.][^/]*$/.test(whole);
  const pattern =
    (namesFiles && !asRegex ? toGlob(whole.replace(/\/\*$/, "/*.*")) : undefined) ?? toSlashedRegex(whole);
  return pattern.replace(/QUOTED(\d+)X/g, (_, index: string) => `\${${quoted[Number(index)]}}`);
}

/** The plugin tests a package as a path that starts with its name. */
function packageSelector(
  [glob = "", ...more]: readonly string[],
  base: string,
  { tree }: Project,
): string | undefined {
  if (
    more.length > 0 ||
    isNegated(glob) ||
    glob.search(PLACE) >= 0 ||
    tree.hasFolder(childPath(base, glob.split("/")[0]!))
  )
    return undefined;
  if (/^\*\*(?:\/\*)?$/.test(glob)) return "pkg:*";
  const name = toGlob(
    glob.replace(/(?<!^@[^/]*)(?:\/\*\*?)*(?:\/(?:index|\*))?(?:\.d)?(?:\.[cm]?[jt]s|\.\*)?$/, ""),
  );
  return name && !name.startsWith("*") ? `pkg:${name}` : undefined;
}
