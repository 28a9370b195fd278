// A side of a comparison is `{ label, cwd, command, verify(output) }`. `verify` throws unless the work was done.
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { home } from "./home.js";

export const cli = fileURLToPath(new URL("../dist/cli.cjs", import.meta.url));

/** Writes a config outside every corpus, and gives its path. */
export function configFile(name, content) {
  mkdirSync(join(home, "configs"), { recursive: true });
  const path = join(home, "configs", name);
  writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content));
  return path;
}

/** `espalier check` with these rules, which must give this many findings. Without `warm`, the cache is off. */
export function check(cwd, { name, rules, findings, warm = false }) {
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
    verify({ stdout }) {
      const { summary, notices } = JSON.parse(stdout);
      assert.deepEqual({ findings: summary.total_violations, notices }, { findings, notices: [] });
    },
  };
}

/** For `verify`: the pattern must occur this often in what the program printed. */
export function prints(pattern, count = 1) {
  return ({ stdout, stderr }) =>
    assert.equal((stdout + stderr).match(new RegExp(pattern, "gm"))?.length, count);
}

export const cycleRules = [{ kind: "no_cycles", type_imports: "deny", dynamic_imports: "deny" }];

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
