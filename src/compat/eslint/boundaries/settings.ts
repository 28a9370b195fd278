import { resolve } from "node:path";
import picomatch from "picomatch";
import * as v from "valibot";
import { END_VALUES } from "../../../analysis/boundaries/policies/where.ts";
import { oneOrMany } from "../../../kind/options.ts";
import { validate } from "../../../support/documents/validate.ts";
import { pathFrom } from "../../../support/native-paths.ts";
import { isAboveRoot, joinPath } from "../../../support/paths.ts";
import { elementName } from "../../element-names.ts";
import { toGlob, toSlashedRegex } from "../../micromatch.ts";
import { unwrapped } from "../../unwrapped.ts";
import { withoutUndefined } from "../../without-undefined.ts";
import type { RuleRequest } from "../rule-translator.ts";
import { boundariesVersion } from "./presets.ts";

const globs = oneOrMany(v.pipe(v.string(), v.nonEmpty("a pattern cannot be empty")));
const names = v.optional(v.array(v.string()), []);

const descriptorSchema = v.looseObject({
  type: v.optional(v.string()),
  category: v.optional(v.string()),
  pattern: globs,
  mode: v.optional(v.picklist(["folder", "file", "full"]), "folder"),
  partialMatch: v.optional(v.boolean(), true),
  capture: names,
  basePattern: v.optional(v.string()),
  baseCapture: names,
});

type Descriptor = v.InferOutput<typeof descriptorSchema>;

const nodeSchema = v.object({
  selector: v.string(),
  kind: v.optional(v.string()),
  name: v.optional(v.string(), ""),
});

const WITHOUT_EFFECT = /^boundaries\/(?:cache|debug|legacy-warnings|legacy-templates)$/;

/** The values of these flags that match how espalier always decides what is a package. */
const USUAL_FLAGS = { unresolvableAlias: true, inNodeModules: true, outsideRootPath: false };

const settingsSchema = v.looseObject({
  "boundaries/elements": v.optional(v.array(descriptorSchema), []),
  "boundaries/files": v.optional(
    v.array(v.object({ category: v.string(), pattern: globs, capture: names })),
    [],
  ),
  "boundaries/include": v.optional(globs),
  "boundaries/ignore": v.optional(globs, []),
  "boundaries/dependency-nodes": v.optional(
    v.array(v.picklist(["import", "export", "require", "dynamic-import"])),
  ),
  "boundaries/root-path": v.optional(v.string(), "."),
  "boundaries/additional-dependency-nodes": v.optional(v.array(nodeSchema), []),
  "boundaries/elements-single-match": v.optional(v.boolean(), true),
  "boundaries/flag-as-external": v.optional(v.looseObject({ customSourcePatterns: names }), {}),
});

export interface BoundariesSettings {
  /** The native option. */
  elements: Record<string, unknown>;
  /** Each native element, with the type and category that selectors use for it. */
  descriptors: { name: string; type: string | undefined; category: string | undefined }[];
  captures: ReadonlySet<string>;
  /** This field and the next two contain the plugin's globs, relative to our root. */
  categories: { category: string; patterns: string[] }[];
  include: string[] | undefined;
  ignore: string[];
  /** The traits of the imports that the plugin checks. Undefined means all imports. */
  forms: string[] | undefined;
  /** The additional calls that the plugin checks: the name of each node, and our name for the call. */
  calls: [name: string, call: string][];
  /** This field and the next two are also native options. */
  labels: Record<string, unknown>;
  overlap: boolean;
  graph: Record<string, unknown> | undefined;
}

/** This prefix separates the captures of a file's category from the captures of its element. */
export const FILE_CAPTURE = "file_";

/** Converts the plugin's name for a capture to a name that has no other meaning in a native rule. */
export function captureName(name: string): string {
  const plain = name.replace(/\W|^(?=\d)/g, "_");
  return END_VALUES.includes(plain) ? `${plain}_` : plain;
}

export function readSettings({
  settings,
  settingsPlace,
  project,
  cwd,
  leftOut,
}: RuleRequest): BoundariesSettings {
  const written = validate(settingsSchema, settings, settingsPlace);
  const calls = written["boundaries/additional-dependency-nodes"].flatMap(
    ({ selector, kind, name }): BoundariesSettings["calls"] => {
      const call = kind === "type" ? undefined : callSelectedBy(selector);
      if (call === undefined)
        leftOut.push(
          `the dependency node \`${selector}\` is not checked: espalier supports only the arguments of calls`,
        );
      return call === undefined ? [] : [[name, call]];
    },
  );
  for (const key of Object.keys(written))
    if (!Object.hasOwn(settingsSchema.entries, key) && !WITHOUT_EFFECT.test(key))
      leftOut.push(`the setting \`${key}\` is not applied`);
  for (const key of written["boundaries/elements"].flatMap(Object.keys))
    if (!Object.hasOwn(descriptorSchema.entries, key))
      leftOut.push(`\`${key}\` in \`boundaries/elements\` is not applied`);
  const flags = written["boundaries/flag-as-external"];
  for (const [key, usual] of Object.entries(USUAL_FLAGS))
    if ((flags[key] ?? usual) !== usual)
      leftOut.push(`\`${key}\` of \`boundaries/flag-as-external\` is not applied`);
  const graph = withoutUndefined({
    extra_imports: calls.length > 0 ? unwrapped([...new Set(calls.map(([, call]) => call))]) : undefined,
    packages:
      flags.customSourcePatterns.length > 0
        ? unwrapped(flags.customSourcePatterns.map(toSlashedRegex))
        : undefined,
  });

  const base = resolve(project.root, cwd, written["boundaries/root-path"]);
  const [down, up] = [pathFrom(project.root, base), pathFrom(base, project.root)];
  const fromRoot = (glob: string): string =>
    glob.replace(
      /^(!?)(?:\.\/)*(.*)/s,
      (_, sign: string, rest: string) =>
        sign +
        (!isAboveRoot(down)
          ? down === ""
            ? rest
            : `${down}/${rest}`
          : rest.startsWith(`${up}/`)
            ? rest.slice(up.length + 1)
            : rest),
    );

  const list = written["boundaries/elements"];
  const typeOf = ({ type, category }: Descriptor): string => elementName(type ?? category ?? "element");
  const descriptors = list.map((descriptor, index) => {
    const before = list.slice(0, index).filter((other) => typeOf(other) === typeOf(descriptor)).length;
    return {
      name: typeOf(descriptor) + (before > 0 ? `#${before + 1}` : ""),
      type: descriptor.type,
      category: descriptor.category,
    };
  });
  const elements = list.map((descriptor) =>
    toElement(descriptor, isAboveRoot(down) || isAnchored(descriptor) ? fromRoot : (glob) => joinPath(glob)),
  );
  const labels: Record<string, string[]> = {};
  for (const { category, pattern, capture } of written["boundaries/files"]) {
    const captures = capture.map((name) => FILE_CAPTURE + captureName(name));
    (labels[elementName(category)] ??= []).push(
      ...pattern.map((glob) => withCaptures(fromRoot(glob), captures, "")),
    );
  }
  const nodes =
    written["boundaries/dependency-nodes"] ?? (boundariesVersion(project, cwd) < 6 ? ["import"] : undefined);
  return {
    elements: Object.fromEntries(descriptors.map(({ name }, index) => [name, elements[index]])),
    descriptors,
    captures: new Set([...JSON.stringify([elements, labels]).matchAll(/<(\w+)>/g)].map(([, name]) => name!)),
    categories: written["boundaries/files"].map(({ category, pattern }) => ({
      category,
      patterns: pattern.map(fromRoot),
    })),
    include: written["boundaries/include"]?.map(fromRoot),
    ignore: written["boundaries/ignore"].map(fromRoot),
    forms:
      nodes && new Set(nodes).size < 4
        ? [...nodes.map((node) => node.replace("-import", "")), ...calls.map(([, call]) => call)]
        : undefined,
    calls,
    labels,
    overlap: !written["boundaries/elements-single-match"],
    graph: Object.keys(graph).length > 0 ? graph : undefined,
  };
}

const CALL_SELECTOR =
  /^CallExpression((?:\[callee(?:\.object|\.property)?\.name=[\w$]+\])+)>Literal(?::first-child|:nth-child\(1\))?$/;

/** Converts the AST selector for a call's argument to the name of the call, such as `jest.mock()`. */
function callSelectedBy(selector: string): string | undefined {
  const [, conditions = ""] = CALL_SELECTOR.exec(selector.replace(/[\s"']/g, "")) ?? [];
  const [plain, object, property] = ["", "object.", "property."].map(
    (part) => conditions.split(`[callee.${part}name=`)[1]?.split("]")[0],
  );
  // `require` is one of the plugin's own nodes.
  if (plain !== undefined) return plain === "require" ? undefined : `${plain}()`;
  return object !== undefined && property !== undefined ? `${object}.${property}()` : undefined;
}

function isAnchored({ mode, partialMatch }: Descriptor): boolean {
  return mode === "full" || !partialMatch;
}

function toElement(descriptor: Descriptor, fromRoot: (glob: string) => string): unknown {
  const { pattern, mode, capture, basePattern, baseCapture } = descriptor;
  const paths = unwrapped(
    pattern
      .map(fromRoot)
      .flatMap((glob) =>
        mode === "folder" ? folderPatterns(glob, capture) : [withCaptures(glob, capture, "")],
      ),
  );
  const within =
    basePattern === undefined ? undefined : withCaptures(joinPath(basePattern), baseCapture, "/**");
  return within === undefined && !isAnchored(descriptor)
    ? paths
    : { paths, anchored: isAnchored(descriptor) || undefined, within };
}

/**
 * The element is the shortest folder that the glob matches. A `**` after a wildcard must match at least one
 * segment.
 */
function folderPatterns(glob: string, capture: readonly string[]): string[] {
  const [, head, tail] = /^(.*?)((?:\/\*\*)*)$/s.exec(glob)!;
  if (tail === "" || !head!.endsWith("*")) return [withCaptures(head!, capture, "/**")];
  return (["/**", ""] as const).map((contents) => withCaptures(`${head}/*`, capture, contents));
}

/**
 * `capture` names the wildcards and groups in order. A capture that can span folders or has alternatives
 * needs a regex.
 */
function withCaptures(glob: string, capture: readonly string[], contents: "" | "/**"): string {
  const native = toGlob(glob);
  const wildcards = glob.match(/\*\*|\*|[({[?]/g) ?? [];
  if (native !== undefined && wildcards.slice(0, capture.length).every((each) => each === "*")) {
    let index = 0;
    return (
      native.replace(/\*\*?/g, (star) =>
        index < capture.length ? `<${captureName(capture[index++]!)}>` : star,
      ) + contents
    );
  }
  let index = 0;
  const { source } = picomatch.makeRe(glob, { dot: true, capture: true, windows: false });
  const named = source.replace(/\\.|\[(?:\\.|[^\]])*\]|\((?!\?)/gs, (text) =>
    text !== "(" ? text : index < capture.length ? `(?<${captureName(capture[index++]!)}>` : "(?:",
  );
  return `/${named.replace(/\$$/, contents === "" ? "$$" : "/")}/`;
}
