// The files that a script names in a string, and the variants of the script for other builds. They are looked for only
// when imports and loads leave some file unreached.
import { groupBy, toList } from "../../../../support/collections.ts";
import { basename, dirname, isWithin, joinPath } from "../../../../support/paths.ts";
import { concludedAbout } from "../../../project/conclusions.ts";
import type { Derivation, Project } from "../../../project/project.ts";
import { isBuildScript, isConfigName, isTestFile, TEST_ENDING } from "../../../project/roles.ts";
import { packageFolderOf } from "../../paths/bases.ts";
import { filesEndingIn } from "../../paths/computed.ts";
import { passingText, pathsOf } from "../../paths/readers.ts";
import { type ComputedPath, splitGlob } from "../../reference.ts";
import type { Mention } from "../../usage.ts";
import { fileOfHandler } from "../frameworks/handlers.ts";
import { configuredEndings } from "../frameworks/modules.ts";
import { scriptFactsOf } from "../imports.ts";
import { mayBeUse, type SpeltPath, speltPaths } from "../read/loads/spelt-paths.ts";
import { isRelativeSpecifier } from "../resolve/specifiers.ts";
import { isDeclarationFile, isSourceFile, SOURCE_EXTENSION } from "../source-files.ts";
import { filesInCommands, isCommand } from "./commands.ts";
import { BUNDLED_TOOL } from "./loads.ts";
import { fileNamed, filesMatching, isGlob, isSourceRoot, sourcesInFolder } from "./written-paths.ts";

type Named = Pick<Mention, "files" | "isBroad">;

const NOTHING: Named = { files: [] };

/** As in `join(__dirname, "jobs")` and `join(__dirname, "jobs", name)`. */
function mayBeFolder({ prefix, whole, selects, isModule }: ComputedPath): boolean {
  if (!isRelativeSpecifier(prefix) || selects || isModule) return false;
  return whole ? !SOURCE_EXTENSION.test(prefix) : prefix.endsWith("/");
}

export function mentionsIn(project: Project, from: string): Mention[] {
  const facts = isSourceFile(from) && !BUNDLED_TOOL.test(from) && scriptFactsOf(project, from);
  if (!facts) return [];
  const paths = speltPaths(facts.speltStrings);
  const mayBuildPaths = facts.calls?.some(({ isFromOwnFile }) => isFromOwnFile) ?? true;
  const namesakes = project.derive(byPlainName).get(from.slice(0, from.lastIndexOf("."))) ?? [];
  if (!mayBuildPaths && paths.length + namesakes.length === 0) return [];
  return concludedAbout(project, "mentions", from, () => {
    const files = namesakes.filter((file) => isVariant(project, file));
    const variants =
      files.length > 0 ? [{ files, via: "a variant for another build", specifier: "", start: 0 }] : [];
    // A config is read elsewhere together with its keys, which show whether a path is used or excluded.
    if (isConfigName(basename(from)) || isDeclarationFile(from)) return variants;
    let text: string | undefined;
    const inStrings = mentionsOf(project, from, paths).filter(({ start }) =>
      mayBeUse((text ??= passingText(project, from)), start),
    );
    const folders = (mayBuildPaths ? pathsOf(project, from, "loads").computed : [])
      .filter(mayBeFolder)
      .map(({ prefix, start }): SpeltPath => ({ text: prefix, sort: "folder", start }));
    return [...inStrings, ...mentionsOf(project, from, folders), ...variants];
  });
}

function mentionsOf(project: Project, from: string, paths: readonly SpeltPath[]): Mention[] {
  return paths.flatMap((path) => {
    const named = filesNamed(project, from, path);
    const via = path.sort === "folder" ? "a folder path in a string" : "a path in a string";
    return named.files.length > 0 ? { ...named, via, specifier: path.text, start: path.start } : [];
  });
}

function filesNamed(project: Project, from: string, { text, sort }: SpeltPath): Named {
  const bases = [...new Set([dirname(from), packageFolderOf(project, from), ""])];
  if (sort === "folder") {
    const folder = bases.map((base) => joinPath(base, text)).find((path) => project.tree.hasFolder(path));
    return folder === undefined || isWithin(from, folder)
      ? NOTHING
      : { files: sourcesInFolder(project, folder), isBroad: true };
  }
  // An argument that starts with an unknown part may be anything, so it is treated as a variable.
  if (text.includes(" "))
    return isCommand(text)
      ? { files: filesInCommands(project, text.replace(/(?<=[ ="'])\*\S*/g, "$_"), bases) }
      : NOTHING;
  if (sort === "handler") return fileAtAny(project, from, bases, `${fileOfHandler(text)}.js`);
  // A name without a folder is often just a label, and an absolute path or a URL points outside the repository.
  if (text.indexOf("/") <= 0 || text.includes(":")) return NOTHING;
  // Of `${host}/js/reader.js`, only the end is known.
  const [, end] = /^\*\/([\w.-]+\/[\w./-]+)$/.exec(text) ?? [];
  if (end !== undefined) return fileAtAny(project, from, bases, end);
  return isGlob(text) ? filesOfGlob(project, from, bases, text) : fileAtAny(project, from, bases, text);
}

/**
 * A path that contains a folder may also be relative to a folder that is named elsewhere. `index.handler` alone is too
 * vague.
 */
function fileAtAny(project: Project, from: string, bases: readonly string[], path: string): Named {
  if (path === "index.js") return NOTHING;
  const file = bases.map((base) => fileNamed(project, joinPath(base, path))).find(Boolean);
  if (file !== undefined || !/^\w.*\//.test(path) || isTestFile(from)) return { files: toList(file) };
  // A folder of build scripts may have its own package.json, and still build the root package.
  const fitting = [from, "package.json"].map((holder) => filesEndingIn(project, holder, path));
  return { files: fitting.find((files) => files.length === 1) ?? [] };
}

function filesOfGlob(project: Project, from: string, bases: readonly string[], glob: string): Named {
  const { folder: written, rest } = splitGlob(glob);
  if (/^[./]*$/.test(written)) return NOTHING;
  const base = bases.find((each) => project.tree.hasFolder(joinPath(each, written)));
  if (base === undefined && !/^(?:\.\/)?(?:dist|build)\//.test(written)) return NOTHING;
  const start = base ?? packageFolderOf(project, from);
  const folder = joinPath(start, written);
  const takesAnyName = /^\*+(?:\.?\{.*\}|\.\w+)$/.test(basename(rest));
  if (takesAnyName && (isSourceRoot(project, folder) || isWithin(from, folder))) return NOTHING;
  // A glob in product code loads files. A glob in a script or a test more often just selects files to read.
  const withSources = glob.replace(/\.js$/, ".{js,ts,tsx}");
  return {
    files: filesMatching(project, start, withSources),
    isBroad: isBuildScript(from) || isTestFile(from),
  };
}

/** Words for a platform or an environment. `cart.old.ts` and `cart.service.ts` are not variants of `cart.ts`. */
const VARIANT_WORD = new RegExp(
  "^(?:ios|android|native|web|windows|win32|macos|darwin|linux|tv|tvos|visionos|harmony|desktop|mobile|electron|" +
    "browser|node|deno|bun|workerd|chrome|firefox|safari|dev|development|prod|production|staging)$",
);
const WITH_MIDDLE_WORD = /\.([\w-]+)\.(?:[cm]?[jt]sx?|vue|svelte)$/;

const byPlainName: Derivation<Map<string, string[]>> = {
  compute: ({ tree }) =>
    groupBy(
      tree.files.filter((file) => WITH_MIDDLE_WORD.test(file) && !TEST_ENDING.test(file)),
      (file) => file.replace(WITH_MIDDLE_WORD, ""),
    ),
};

/** A build may use `player.tv.tsx` wherever the code imports `player.tsx`. */
function isVariant(project: Project, file: string): boolean {
  const [ending = "", word = ""] = WITH_MIDDLE_WORD.exec(file) ?? [];
  return VARIANT_WORD.test(word) || configuredEndings(project, dirname(file)).includes(ending);
}
