import { expect, test } from "vitest";
import { makeTree, runCli } from "../helpers.js";
import { readPage } from "./pages.js";

const GUIDES = "boundaries composition cycles fixing imports patterns restructuring shapes unused".split(" ");

const configs = GUIDES.flatMap((guide) =>
  [...readPage(`docs/${guide}.md`).matchAll(/```yaml\n(.*?)```/gs)].map(([, config], index) => ({
    guide,
    number: index + 1,
    config,
  })),
);

test.each(configs)("config $number of the guide $guide is valid", async ({ config }) => {
  const root = makeTree({ "espalier.yml": config });
  expect(await runCli(root, "validate-config")).toMatchObject({ code: 0, stderr: "" });
});
