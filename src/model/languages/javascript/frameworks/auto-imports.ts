// What sources may use without an import.
import { getOrCreate } from "../../../../support/collections.ts";
import { capitalize, splitWords } from "../../../../support/patterns/name-case.ts";
import type { Project } from "../../../project/project.ts";
import type { DetectedFramework } from "./detected-framework.ts";
import type { Components } from "./framework.ts";
import { frameworksOf, onceForEach } from "./frameworks.ts";

export interface AutoImports {
  /** The scripts whose exported names are global. A default export is named after its file, in camelCase. */
  readonly scripts: readonly string[];
  /** Maps a tag, in PascalCase, to the files that it may refer to. */
  readonly components: ReadonlyMap<string, readonly string[]>;
}

/** Undefined where nothing is auto-imported. Files with the same auto-imports get the same object. */
export function autoImportsFor(project: Project, file: string): AutoImports | undefined {
  return autoImportsOfAll(frameworksOf(project).serving(file));
}

const autoImportsOfAll = onceForEach((inForce: readonly DetectedFramework[]): AutoImports | undefined => {
  const scripts = new Set<string>();
  const components = new Map<string, string[]>();
  for (const detected of inForce) {
    const { framework } = detected;
    for (const file of framework.autoImports?.flatMap((files) => detected.list(files)) ?? [])
      scripts.add(file);
    for (const file of new Set(framework.components?.flatMap((files) => detected.list(files)))) {
      for (const tag of tagsOf(detected, file)) getOrCreate(components, tag, () => []).push(file);
    }
  }
  return scripts.size + components.size > 0 ? { scripts: [...scripts], components } : undefined;
});

/** The tags that may refer to a file, the most likely first. Empty if the file is not a component. */
export function tagsOf(detected: DetectedFramework, path: string): string[] {
  const tags = (detected.framework.components ?? []).flatMap((components) => {
    const below = detected.match(components, path);
    return below === undefined ? [] : tagsBelow(detected, components, below);
  });
  return [...new Set(tags)];
}

/**
 * Whether a tag starts with the file's folders, and which prefixes it has. A config may set these per folder, so all
 * values count.
 */
const namingOf = onceForEach((detected: DetectedFramework) => {
  const namingFor = ({ pathPrefix, prefixKey }: Components) => {
    const flags = detected
      .valuesAt(pathPrefix.key)
      .map((value) => value.type === "constant" && value.value === true);
    const prefixes =
      prefixKey === undefined ? [] : detected.textsAt(prefixKey).map(({ text }) => splitWords(text));
    return { flags: [...new Set([...flags, pathPrefix.default])], prefixes: [...prefixes, []] };
  };
  return new Map(detected.framework.components?.map((components) => [components, namingFor(components)]));
});

function tagsBelow(detected: DetectedFramework, components: Components, below: string): string[] {
  const { variants = [] } = components;
  const { flags, prefixes } = namingOf(detected).get(components)!;
  const folders = below.replace(/(?:\.(?:client|server|global|island))*\.\w+$/, "").split("/");
  let name = folders.pop()!;
  if (name.toLowerCase() === "index") name = folders.pop() ?? name;
  const folderWords = folders.filter((folder) => !folder.startsWith("(")).flatMap(splitWords);

  const tags = flags.flatMap((usesFolders) =>
    prefixes.map((prefix) => tagFrom([...prefix, ...(usesFolders ? folderWords : [])], splitWords(name))),
  );
  return [...tags, ...variants.flatMap((variant) => tags.map((tag) => variant + tag))];
}

/** `base/form/FormInput` becomes `BaseFormInput`: a word of the prefix that the name repeats is used only once. */
function tagFrom(prefix: readonly string[], name: readonly string[]): string {
  const isRepeatedFrom = (start: number): boolean =>
    prefix.slice(start).every((word, index) => word.toLowerCase() === name[index]?.toLowerCase());
  const repeated = prefix.findIndex((_, start) => isRepeatedFrom(start));
  return [...(repeated < 0 ? prefix : prefix.slice(0, repeated)), ...name].map(capitalize).join("");
}
