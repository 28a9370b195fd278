import { expect, test } from "vitest";
import { findings, makeTree, readTree, runCli } from "../helpers.js";

const preset = {
  description: "Jobs meet only through the queue",
  diagram: "graph TB\n  Jobs --> Queue\n",
  boundaries: [{ name: "queue", pattern: "src/queue/**" }],
  rules: [],
  scaffolding: {
    directories: [{ path: "src/jobs" }],
    files: [{ path: "src/queue/[id].tsx", content: "<a style={{ top: 0 }} />;\n" }],
  },
};
const installed = (name, manifest, code) => ({
  [`node_modules/${name}/package.json`]: manifest,
  [`node_modules/${name}/index.js`]: code,
});
const stricture = installed(
  "jobs",
  { keywords: ["stricture"] },
  `module.exports = ${JSON.stringify(preset)};`,
);
const made = { "src/jobs/.gitkeep": "", "src/queue/[id].tsx": "<a style={{ top: 0 }} />;\n" };

test("a Stricture preset scaffolds by the config, by --preset and after migrate, and demands nothing", async () => {
  const configured = { ...stricture, ".stricture/config.json": { preset: "jobs" } };
  expect(await findings(configured)).toEqual([]);
  for (const [tree, ...commands] of [
    [configured, "scaffold"],
    [configured, "migrate", "scaffold"],
    [stricture, "scaffold --preset jobs"],
  ]) {
    const root = makeTree(tree);
    for (const command of commands) expect((await runCli(root, ...command.split(" "))).code).toBe(0);
    expect(readTree(root)).toMatchObject(made);
  }
});

test("explain shows it, but runs no other package, and none under --untrusted", async () => {
  const root = makeTree({ ...stricture, ...installed("other", {}, 'throw new Error("ran");') });
  expect((await runCli(root, "explain", "jobs")).stdout).toMatch(/only through the queue[^]*Jobs --> Queue/);
  expect((await runCli(root, "explain", "other")).stderr).toContain("is not a rule, a kind or a preset");
  expect((await runCli(root, "explain", "jobs", "--untrusted")).stderr).toContain(
    "is not allowed to run it here",
  );
});

test("--preset takes a package of ours, and suggests a bundled preset for a name that is nowhere", async () => {
  const rules = [{ kind: "tree", open: true, entries: { "README.md": { $template: "Jobs\n" } } }];
  const root = makeTree({ "node_modules/@acme/jobs/espalier.json": { rules } });
  await runCli(root, "scaffold", "--preset", "@acme/jobs");
  expect(readTree(root)["README.md"]).toBe("Jobs\n");
  expect((await runCli(root, "scaffold", "--preset", "hexagonl")).stderr).toContain(
    "Did you mean `hexagonal`?",
  );
});
