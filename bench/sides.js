// A side of a comparison is `{ label, cwd, command, verify(output) }`, and may have an untimed `prepare()`.
// `verify` throws unless the work was done.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { home } from "./home.js";
import { env } from "./measure.js";

export const cli = fileURLToPath(new URL("../dist/cli.cjs", import.meta.url));

/** Writes a config outside every corpus, and gives its path. */
export function configFile(name, content) {
  mkdirSync(join(home, "configs"), { recursive: true });
  const path = join(home, "configs", name);
  writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content));
  return path;
}

/**
 * `espalier check` with these rules, which must give this many findings and notices. The cache is off, unless `warm`
 * is set. With `edits`, that file is changed before each run.
 */
export function check(cwd, { name, rules, findings, notices = 0, warm = false, edits }) {
  const config = configFile(`${name}.json`, { version: 1, rules });
  return {
    label: "espalier",
    cwd,
    command: [
      process.execPath,
      cli,
      "check",
      "--config",
      config,
      "--format",
      "json",
      ...(warm ? [] : ["--no-cache"]),
    ],
    prepare: () => edits && edit(join(cwd, edits)),
    verify: ({ stdout }) => assert.deepEqual(countsIn(stdout), { findings, notices }),
  };
}

/** Like `check`, where the counts are not known: every timed run must find what a first, cold one does. */
export function firstRunCheck(cwd, options) {
  const [program, ...args] = check(cwd, { ...options, warm: false }).command;
  const { stdout } = spawnSync(program, args, { cwd, env, encoding: "utf8", maxBuffer: Infinity });
  return check(cwd, { ...options, ...countsIn(stdout) });
}

export function countsIn(report) {
  const { summary, notices } = JSON.parse(report);
  return { findings: summary.total_violations, notices: notices.length };
}

export function edit(file) {
  const text = readFileSync(file, "utf8").replace(/\n\/\/ edited at .*\n$/, "");
  writeFileSync(file, `${text}\n// edited at ${Date.now()}\n`);
}

/** For `verify`: the pattern must occur this often in what the program printed. */
export function prints(pattern, count = 1) {
  return ({ stdout, stderr }) =>
    assert.equal((stdout + stderr).match(new RegExp(pattern, "gm"))?.length, count);
}

export const cycleRules = [{ kind: "no_cycles", type_imports: "deny", dynamic_imports: "deny" }];

export const healthRules = [{ kind: "no_orphans" }, { kind: "no_unresolved_imports" }, { kind: "no_cycles" }];

export const unusedRules = [{ kind: "no_unused_exports" }, { kind: "no_unused_dependencies" }];

export const nameRules = [
  { kind: "filename_case", paths: "packages/**/*.{ts,json,md}", case: "kebab-case" },
  { kind: "dirname_case", paths: "packages/**", case: "kebab-case" },
];

export const contentRules = [
  { kind: "file_content_forbidden", pattern: "TODO" },
  { kind: "no_trailing_whitespace" },
  { kind: "final_newline" },
  { kind: "no_merge_conflict_markers" },
  { kind: "no_bidi_controls" },
].map((rule) => ({ ...rule, paths: "packages/**" }));
