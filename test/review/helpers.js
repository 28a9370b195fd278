import { readFileSync, renameSync, mkdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import Ajv from "ajv";
import { expect } from "vitest";
import { runCli, writeTree } from "../helpers.js";

export const config = (...rules) => ({ "espalier.json": { version: 1, rules } });

/** Writes files, and deletes those that are null. */
export function change(root, files) {
  for (const [path, content] of Object.entries(files)) {
    if (content === null) rmSync(join(root, path), { recursive: true });
    else writeTree(root, { [path]: content });
  }
}

export function moveByHand(root, from, to) {
  mkdirSync(dirname(join(root, to)), { recursive: true });
  renameSync(join(root, from), join(root, to));
}

/** Runs a command for its JSON, which must fit the schema. The schema is closed here, so that a new field shows. */
export function jsonRunner(command, schema) {
  const text = readFileSync(new URL(`../../schemas/${schema}-report.json`, import.meta.url), "utf8");
  const closed = JSON.parse(text, (_, node) =>
    node.type === "object" ? { ...node, additionalProperties: false } : node,
  );
  const fits = new Ajv({ allowUnionTypes: true }).compile(closed);
  return async (root, ...argv) => {
    const { code, stdout, stderr } = await runCli(root, command, ...argv, "--format", "json");
    expect(code, stderr).toBe(0);
    const report = JSON.parse(stdout);
    expect([fits(report), fits.errors]).toEqual([true, null]);
    return report;
  };
}
