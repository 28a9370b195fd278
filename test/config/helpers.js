import { makeTree, runCli } from "../helpers.js";

/** Runs `check` and gives each finding as `level id path`, with the exit code and what went to stderr. */
export async function check(tree, ...argv) {
  const root = typeof tree === "string" ? tree : makeTree(tree);
  const { code, stdout, stderr } = await runCli(root, "check", "--format", "json", "--no-cache", ...argv);
  const results = code < 2 ? JSON.parse(stdout).results : [];
  const found = results.flatMap(({ id, level, violations }) =>
    violations.map(({ path }) => `${level} ${id} ${path ?? "-"}`),
  );
  return { code, found, stderr };
}

export const failing = (...found) => ({ code: 1, found, stderr: "" });

export const refused = (...lines) => ({ code: 2, found: [], stderr: `error: ${lines.join("\nhelp: ")}\n` });

export const absent = (id, paths, fields) => ({ id, kind: "file_absent", paths, ...fields });
