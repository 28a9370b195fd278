import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeTree } from "../helpers.js";
import { check } from "./helpers.js";

const argv = [process.execPath, "-e", "require('fs').writeFileSync('ran', '')"];
const command = { id: "run", kind: "command", paths: "a.txt", command: argv };
const loop = (rule) => ({ id: "loop", kind: "for_each_file", select: "a.txt", require: [rule] });
const touch = 'require("node:fs").writeFileSync(__dirname + "/ran", "");';
const ruleModule = { "rule.cjs": `${touch} module.exports = { id: "r", check() {} };` };

async function outcome(tree, ...flags) {
  const root = makeTree({ "a.txt": "", ...ruleModule, ...tree });
  const { code, stderr } = await check(root, ...flags);
  return { code, stderr, ran: existsSync(join(root, "ran")) };
}

const refusal = (text) => ({ code: 2, stderr: expect.stringContaining(text), ran: false });

const configsThatRunCode = {
  "a command": { rules: [command] },
  "a command in a loop": { rules: [loop({ ...command, id: undefined })] },
  "a custom fact": { facts: [{ id: "f", custom: { argv } }], rules: [{ kind: "no_cycles" }] },
  "a custom rule": { rules: [{ kind: "custom", module: "rule.cjs" }] },
  "a template": { templates: [command], rules: [{ extends_template: "run" }] },
  "a kind from a var": {
    templates: [{ ...command, kind: "{{vars.k}}" }],
    rules: [{ extends_template: "run", vars: { k: "command" } }],
  },
};

test.each(Object.entries(configsThatRunCode))(
  "%s runs only from the project's own config",
  async (_name, config) => {
    expect(await outcome({ "espalier.yml": config })).toMatchObject({ code: 0, ran: true });
    expect(await outcome({ "espalier.yml": config }, "--untrusted")).toEqual(refusal("--untrusted forbids"));
    const extended = { "espalier.yml": { extends: "a.yml" }, "a.yml": { extends: "b.yml" }, "b.yml": config };
    expect(await outcome(extended)).toEqual(refusal("an extended config may not"));
  },
);

test("a command is refused even where `except` would drop it", async () => {
  const tree = {
    "espalier.yml": { extends: [{ url: "a.yml", except: ["run"] }] },
    "a.yml": { rules: [command] },
  };
  expect(await outcome(tree)).toEqual(refusal("a.yml"));
});

test("an extended config cannot change the program of a trusted command", async () => {
  const tree = {
    "espalier.yml": { rules: [{ ...command, command: [process.execPath, "-e", ""] }] },
    ".espalier.d/more.yml": { extends: "../a.yml" },
    "a.yml": { rules: [{ id: "run", command: argv }] },
  };
  expect(await outcome(tree)).toEqual(refusal("rules[0].command: `command` runs code"));
});

test("a config that is code is neither extended nor run when untrusted", async () => {
  const code = `${touch} module.exports = { rules: [] };`;
  expect(await outcome({ "espalier.yml": { extends: "./a.js" }, "a.js": code })).toEqual(
    refusal("this file is code"),
  );
  expect(await outcome({ "espalier.config.js": code }, "--untrusted")).toEqual(refusal("this file is code"));
});

test("an untrusted config reads nothing outside the project", async () => {
  const outside = join(makeTree({ "a.yml": { rules: [] } }), "a.yml");
  expect(await outcome({ "espalier.yml": { extends: outside } }, "--untrusted")).toEqual(
    refusal("outside the project"),
  );
});

test("data that merely has a key called `kind` is not code", async () => {
  const rule = { kind: "json_path_equals", paths: "a.json", path: "$", equals: { kind: "command" } };
  const tree = {
    "espalier.yml": { extends: "a.yml" },
    "a.yml": { rules: [rule] },
    "a.json": { kind: "command" },
  };
  expect(await outcome(tree)).toEqual({ code: 0, stderr: "", ran: false });
});
