import { chmodSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { load } from "js-yaml";
import { parseScript } from "../../src/model/languages/javascript/syntax/parser.ts";
import { scriptOf } from "../../src/model/languages/javascript/read/script.ts";
import { isSourceFile } from "../../src/model/languages/javascript/source-files.ts";
import { git } from "../git.js";
import { makeTree, writeTree } from "../helpers.js";

const DAY_MS = 24 * 60 * 60 * 1000;

/** Writes an example's tree, with a config that holds the rule and that the rule does not see. */
export function exampleProject(rule, tree, { executable = [], symlinks = {}, commit } = {}) {
  const root = makeTree(tree);
  for (const path of executable) chmodSync(join(root, path), 0o755);
  for (const [path, target] of Object.entries(symlinks)) symlinkSync(target, join(root, path));
  if (commit) {
    const date = new Date(Date.now() - (commit.daysAgo ?? 0) * DAY_MS).toISOString();
    git(root, "init", "-q", "-b", "main");
    git(root, "add", "-A");
    git(root, "commit", "-q", "-m", commit.message, "--date", date);
  }
  writeTree(root, { "espalier.json": { ignore: ["/espalier.json"], rules: [rule] } });
  return root;
}

/** Throws if a script, a JSON file or a YAML file does not parse. */
export function assertParses(root, path) {
  const read = () => readFileSync(join(root, path), "utf8");
  if (path.endsWith(".json")) JSON.parse(read());
  if (/\.ya?ml$/.test(path)) load(read());
  const [error] = isSourceFile(path) ? parseScript(scriptOf(path, read())).errors : [];
  if (error) throw new Error(`${path} does not parse: ${error.message}`);
}
