import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { type ExtensionContext, workspace } from "vscode";

/** How to start one copy of espalier. */
export interface Program {
  node: string;
  /** The script, and the flags that every command gets. */
  args: string[];
  env: NodeJS.ProcessEnv;
  version: string;
  origin: "bundled" | "project";
}

/** The project's own espalier, so that the editor agrees with CI, and otherwise the extension's. */
export function findProgram({ extensionPath }: ExtensionContext): Program {
  const bundled = join(extensionPath, "server");
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
  if (!workspace.isTrusted) {
    const { script, version } = readPackage(bundled);
    // An untrusted folder may contain a `git.exe`, or a `.git` whose settings run programs, so git is hidden.
    const withoutGit = { ...env, PATH: bundled, NoDefaultCurrentDirectoryInExePath: "1" };
    return {
      node: process.execPath,
      args: [script, "--untrusted"],
      env: withoutGit,
      version,
      origin: "bundled",
    };
  }

  const settings = workspace.getConfiguration("espalier");
  const folders = (workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath);
  const chosen = settings.get<string>("path");
  const own = chosen ? resolve(folders[0] ?? "", chosen) : folders.map(installedAbove).find(Boolean);
  const { script, version } = readPackage(own ?? bundled);
  const node = settings.get<string>("nodePath") || process.execPath;
  return { node, args: [script], env, version, origin: own === undefined ? "bundled" : "project" };
}

/** Does not use `require.resolve`, which caches its answer even after an upgrade has moved the package. */
function installedAbove(folder: string): string | undefined {
  const candidate = join(folder, "node_modules/espalier");
  if (existsSync(join(candidate, "package.json"))) return candidate;
  return dirname(folder) === folder ? undefined : installedAbove(dirname(folder));
}

function readPackage(folder: string): { script: string; version: string } {
  const file = join(folder, "package.json");
  const { bin, version = "" } = (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {}) as {
    bin?: { espalier?: string };
    version?: string;
  };
  if (bin?.espalier === undefined) throw new Error(`${folder} is not the folder of an espalier package`);
  return { script: join(folder, bin.espalier), version };
}

/** Runs a command and returns its output. A failure rejects with espalier's error message. */
export function run(
  program: Program,
  cwd: string,
  args: string[],
): Promise<{ stdout: string; stderr: string }> {
  const options = { cwd, env: program.env, maxBuffer: Infinity };
  return new Promise((succeed, fail) => {
    execFile(program.node, [...program.args, "--color=never", ...args], options, (error, stdout, stderr) => {
      if (error) fail(new Error(stderr.trim() || error.message));
      else succeed({ stdout, stderr });
    });
  });
}
