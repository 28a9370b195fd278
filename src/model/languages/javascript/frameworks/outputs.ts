// The files that tools generate, and that may be missing in a fresh clone.
import { getOrCreate, isRecord, toList } from "../../../../support/collections.ts";
import { ancestors, basename, dirname, isWithin, joinPath } from "../../../../support/paths.ts";
import { shellCommands } from "../../../../support/shell.ts";
import { strings } from "../../../packages/json.ts";
import { packagesOf } from "../../../packages/packages.ts";
import type { Project } from "../../../project/project.ts";
import { isConfigName } from "../../../project/roles.ts";
import { pathOf } from "../syntax/path-functions.ts";
import { leavesOf, type Text, text, textOf, visitLeaves } from "./config/value.ts";
import type { FoundConfig } from "./detect.ts";
import type { DetectedFramework } from "./detected-framework.ts";
import { type Frameworks, frameworksOf, onceForEach } from "./frameworks.ts";

/** The usual names of a key or flag for a tool's output: `outdir`, `output-path`, `dest`, `--ts_proto_out`. */
const OUTPUT_NAME =
  /^(?:(?:out|output|dest|destination|generated)[-_]?(?:dir|directory|file|folder|path)?|\w+_out)$/i;
const MAY_NAME_OUTPUT = /\b(?:out|dest|generated)[\w-]*["']?\s*[:=]/i;
const READABLE = /\.(?:[cm]?[jt]s|jsonc?|ya?ml|toml)$|rc$/;
const PRISMA_OUTPUT = /^\s*output\s*=\s*"([^"]+)"/gm;

/**
 * Whether a tool generates the file that an import names. The path is relative to the root, with the extension as
 * written.
 */
export function isGeneratedPath(project: Project, path: string): boolean {
  const frameworks = frameworksOf(project);
  const bare = withoutExtension(path);
  // An output folder that already contains files is either committed or shared with source files.
  const holdsPath = (output: string): boolean =>
    isWithin(bare, withoutExtension(output)) && !project.tree.hasFolder(output);
  return (
    frameworks
      .inForce(dirname(path))
      .some(
        (detected) =>
          detected.framework.generated?.some((files) => detected.match(files, path)) ||
          outputEndingsOf(detected).some((ending) => bare.endsWith(ending)),
      ) ||
    frameworks.all.some((detected) => describedOutputsOf(detected).some(holdsPath)) ||
    ancestors(path).some((folder) => outputsNamedIn(project, folder).some(holdsPath))
  );
}

const withoutExtension = (path: string): string => path.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, "");

/** The paths under the keys that the framework's description lists as `outputs`. */
export function outputsOfConfig(detected: DetectedFramework, config: FoundConfig): string[] {
  return toList(config.shape.outputs)
    .flatMap((key) => detected.valuesAt(key, [config]))
    .flatMap((value) => leavesOf(value))
    .flatMap((leaf): Text[] =>
      leaf.type === "table" ? Array.from(leaf.entries.keys(), (key) => text(key)) : toList(textOf(leaf)),
    )
    .map((value) => detected.locate(value, config.shape.base));
}

const describedOutputsOf = onceForEach((detected: DetectedFramework): string[] =>
  detected.configs.flatMap((config) => outputsOfConfig(detected, config)),
);

const outputEndingsOf = onceForEach((detected: DetectedFramework): string[] =>
  detected.configs
    .flatMap((config) => toList(config.shape.outputEndings).flatMap((key) => detected.textsAt(key, [config])))
    .map((ending) => withoutExtension(ending.text))
    .filter((ending) => ending !== ""),
);

const outputsByFolder = onceForEach<Frameworks, Map<string, string[]>>(() => new Map<string, string[]>());

/** The output paths that the configs and scripts of the package in a folder name, for any tool. */
function outputsNamedIn(project: Project, folder: string): string[] {
  const owner = packagesOf(project).at(folder);
  if (!owner && folder !== "") return [];
  const frameworks = frameworksOf(project);
  return getOrCreate(outputsByFolder(frameworks), folder, () => {
    const scripts = owner?.manifest.scripts;
    const configs = project.tree
      .filesIn(folder)
      .filter((file) => isConfigName(basename(file)) && READABLE.test(file));
    const schemas = folder === "" ? project.tree.files.filter((file) => file.endsWith(".prisma")) : [];
    return [
      ...configs.flatMap((config) => outputsInAnyConfig(frameworks, config)),
      ...strings(isRecord(scripts) ? Object.values(scripts) : []).flatMap((script) =>
        outputsInScript(script, folder),
      ),
      ...schemas.flatMap((schema) =>
        Array.from(frameworks.text(schema).matchAll(PRISMA_OUTPUT), ([, output]) =>
          joinPath(dirname(schema), output!),
        ),
      ),
    ];
  });
}

function outputsInAnyConfig(frameworks: Frameworks, config: string): string[] {
  if (!MAY_NAME_OUTPUT.test(frameworks.text(config))) return [];
  const outputs: string[] = [];
  visitLeaves(frameworks.config(config, dirname(config)).everything, (leaf, key) => {
    if (leaf.type !== "text") return;
    // Below `output`, only some of the options are paths.
    const names = key.slice(leaf.text.includes("/") ? -2 : -1);
    if (names.some((name) => OUTPUT_NAME.test(name)))
      outputs.push(pathOf(leaf) ?? joinPath(dirname(config), leaf.text));
  });
  return outputs;
}

function outputsInScript(script: string, folder: string): string[] {
  const isOutputFlag = (word = ""): boolean =>
    word === "-o" || (word.startsWith("--") && OUTPUT_NAME.test(word.slice(2)));
  return shellCommands(script)
    .flatMap((words) => words.filter((_, index) => isOutputFlag(words[index - 1]?.text)))
    .map((word) => joinPath(folder, word.text));
}
