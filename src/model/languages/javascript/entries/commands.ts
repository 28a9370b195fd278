// The files that shell commands run: in a package's scripts, a CI workflow, a Dockerfile or a shell script.
import { dirname, joinPath } from "../../../../support/paths.ts";
import { isInstalledFile } from "../../../project/roles.ts";
import type { Project } from "../../../project/project.ts";
import type { EntryPoint } from "../../usage.ts";
import { fileAt, fileNamed, filesMatching, isGlob } from "./written-paths.ts";
import { packagesOf } from "../../../packages/packages.ts";
import { shellCommands } from "../../../../support/shell.ts";
import { SOURCE_EXTENSION } from "../source-files.ts";

const COMMAND_FILE = new RegExp(
  "(?:^|/)(?:" +
    [
      String.raw`\.(?:github|gitlab|circleci|buildkite|forgejo|gitea)/.+\.ya?ml`,
      String.raw`\.husky/[^/]+`,
      String.raw`\.vscode/(?:launch|tasks)\.json`,
      String.raw`(?:\.gitlab-ci|\.travis|\.?lefthook|azure-pipelines|bitbucket-pipelines|cloudbuild|Taskfile|action)\.ya?ml`,
      String.raw`(?:docker-)?compose[^/]*\.ya?ml`,
      String.raw`[^/]*(?:[Dd]ocker|Container)file[^/]*`,
      String.raw`(?:k8s|kubernetes|helm|charts|deploy|deployments?|\.ebextensions|\.platform|\.do)/.+\.ya?ml`,
      String.raw`(?:app|buildspec|amplify|heroku|skaffold|\.drone|\.woodpecker)\.ya?ml|(?:railway|nixpacks)\.(?:json|toml)`,
      "Makefile|Procfile[^/]*|Jenkinsfile|[Jj]ustfile|crontab|supervisord\\.conf",
      String.raw`[^/]+\.(?:sh|bash|ps1|bat|cmd|service|tf|nomad)`,
    ].join("|") +
    ")$",
);

/** Programs that run or bundle their arguments. Those arguments may be globs, or have no extension. */
const RUNNER =
  /(?:^|\/)(?:node|nodemon|tsx|ts-node(?:-\w+)?|tsnd|(?:babel|swc|vite)-node|esno|esr|jiti|zx|bun|deno|pm2(?:-runtime)?|electron|_?mocha|ava|tape?|uvu|tsup|tsdown|esbuild|ncc|parcel|rollup|typeorm[\w-]*)$/;
/** With these subcommands, `deno` and `bun` read files without running them. */
const INSPECTS = /^(?:check|lint|fmt|doc|task|install|add|x)$/;
/** The value of these flags is not a file to run. */
const SKIPPED_FLAG =
  /^(?:-[wo]|--(?:watch|ignore[\w-]*|exclude|out[\w-]*|allow-\w+|external|filter|[\w-]*coverage[\w-]*))$/i;
const CHANGES_FOLDER = /(?:\bcd|working[-_]dir(?:ectory)?:|--cwd|--prefix|--dir|\s-C)[ =]+["']?([\w@./-]+)/g;
const COPIES = /^(?:COPY|ADD)$/;
/** An Nx placeholder is treated like a shell variable. */
const NX_PLACEHOLDER = /(?<!\$)\{(?:project|workspace)Root\}/g;
/** As in `--require a.js,b.js`, but not in `*.{js,ts}`. */
const LIST_COMMA = /,(?![^{]*\})/;

/** What `node --test` runs if it is given no files. */
const NODE_TESTS = ["*[._-]test", "test", "test-*", "test/**/*"].map(
  (name) => `**/${name}.{js,cjs,mjs,ts,cts,mts}`,
);
/** The word after these flags of Node is their value. */
const NODE_FLAG_WITH_VALUE =
  /^(?:-[rC]|--(?:import|require|(?:experimental-)?loader|env-file|conditions|test-[\w-]+))$/;

/** Whether a text runs a program, and is not just a sentence with a file's name in it. */
export function isCommand(text: string): boolean {
  return text
    .split(" ")
    .slice(0, -1)
    .some((word) => RUNNER.test(word));
}

/** The files that some shell commands run or name. `folders` are the possible working directories. */
export function filesInCommands(project: Project, text: string, folders: readonly string[]): string[] {
  const entered = Array.from(text.matchAll(CHANGES_FOLDER), ([, folder]) => folder!)
    .flatMap((folder) => folders.map((from) => joinPath(from, folder)))
    .filter((folder) => project.tree.hasFolder(folder));
  const bases = [...new Set([...folders, ...entered])];
  return shellCommands(text.replace(NX_PLACEHOLDER, (name) => `$${name}`))
    .map((words) => words.flatMap((word) => word.text.split(LIST_COMMA)))
    .flatMap((words) => filesInCommand(project, words, bases));
}

/** The tests that `node --test` finds by itself, if a script runs it without files. */
export function testsFoundByNode(project: Project, script: string, folder: string): string[] {
  const findsTests = (words: readonly string[]): boolean => {
    const runner = words.findIndex((word) => RUNNER.test(word));
    const isFlagOrValue = (word: string, index: number): boolean =>
      index <= runner || word.startsWith("-") || NODE_FLAG_WITH_VALUE.test(words[index - 1]!);
    return runner >= 0 && words.includes("--test") && words.every(isFlagOrValue);
  };
  const commands = script.includes("--test") ? shellCommands(script) : [];
  return commands.some((words) => findsTests(words.map(({ text }) => text)))
    ? NODE_TESTS.flatMap((glob) => filesMatching(project, folder, glob))
    : [];
}

function filesInCommand(project: Project, words: readonly string[], bases: readonly string[]): string[] {
  if (words[0] === "WORKDIR") return [];
  // The last word of `COPY` is a path inside the image.
  if (COPIES.test(words[0]!) && words.length > 2) return filesInCommand(project, words.slice(1, -1), bases);
  const runner = words.findIndex(
    (word, index) => RUNNER.test(word) && !INSPECTS.test(words[index + 1] ?? ""),
  );
  return words.flatMap((word, index) => {
    const previous = words[index - 1] ?? "";
    const isRun = runner >= 0 && index > runner && !SKIPPED_FLAG.test(previous);
    if (word.startsWith("-") || word.startsWith("!")) return [];
    // Nest's CLI looks for this file in the source folder.
    if (previous === "--entryFile")
      return bases.flatMap((base) => fileAt(project, joinPath(base, "src", word)) ?? []);
    if (isGlob(word.replace(/\$\{\w+\}/g, "")))
      return isRun ? bases.flatMap((base) => filesMatching(project, base, word)) : [];
    // A volume is written `./here.js:/there.js`.
    const path = word.replace(/(?<=..):\/(?!\/).*|:+$/, "");
    // A plain word is a file only directly after the program. Later, it may be the value of a flag.
    const isPath = SOURCE_EXTENSION.test(path) || path.includes("/") || (isRun && index === runner + 1);
    if (!isPath) return [];
    const find = isRun ? fileAt : fileNamed;
    for (const spelling of spellingsOf(path)) {
      const found = bases.flatMap((base) => find(project, joinPath(base, spelling)) ?? []);
      if (found.length > 0) return found;
    }
    return [];
  });
}

/** For `/app/dist/main.js` or `$ROOT/scripts/x.js`, the last few segments may be a path in the repository. */
function spellingsOf(path: string): string[] {
  if (!/^[/$]/.test(path)) return [path];
  const segments = path.split("/").slice(1, 12);
  return segments.map((_, start) => segments.slice(start).join("/")).filter((end) => /[./]/.test(end));
}

/** Whether a file contains shell commands, as a workflow, a hook or a Dockerfile does. */
export function isCommandFile(path: string): boolean {
  return COMMAND_FILE.test(path) && !isInstalledFile(path);
}

export function entriesOfCommandFiles(project: Project): EntryPoint[] {
  return project.tree.files.filter(isCommandFile).flatMap((holder) => {
    const folders = [dirname(holder), packagesOf(project).folderOf(holder), ""];
    const files = filesInCommands(project, project.text(holder) ?? "", folders);
    return files.map((file) => ({ file, reason: `run by ${holder}` }));
  });
}
