import { expect, test } from "vitest";
import { findings } from "../../helpers.js";

test("a finding that is returned is not taken for a pass", async () => {
  const rule = { kind: "custom", check: () => ({ message: "lost" }) };
  await expect(findings({}, rule)).rejects.toThrow("`check` returned a finding; pass it to `report` instead");
});

test("a path may be spelt with `./` or backslashes", async () => {
  const check = ({ project, graph, report }) => {
    const answers = [
      project.has("./src/"),
      project.text("src\\b.ts"),
      graph.dependenciesOf("./src/a.ts"),
      graph.chain("./src/a.ts", "./src/b.ts").length,
    ];
    report({ message: answers.join(" ") });
  };
  const tree = { "src/a.ts": 'import "./b";', "src/b.ts": "b" };
  expect(await findings(tree, { kind: "custom", check })).toEqual(["true b src/b.ts 1"]);
});

test("options may hold what JSON cannot", async () => {
  const loop = { size: 1n, name: "{{vars.name}}" };
  loop.self = loop;
  const check = ({ options, report }) =>
    report({ message: `${options.loop.name} ${options.loop.self.size}` });
  const config = { vars: { name: "a" }, rules: [{ kind: "custom", options: { loop }, check }] };
  expect(await findings({}, config)).toEqual(["a 1"]);
});
