import { expect, test, vi } from "vitest";
import { makeTree, runCli } from "../helpers.js";

test("without git, `suggest` leaves out what needs it, and says so", async () => {
  const root = makeTree({ "a.ts": "// TODO\n" });
  vi.stubEnv("PATH", root);
  const { code, stderr } = await runCli(root, "suggest").finally(() => vi.unstubAllEnvs());
  expect(code).toBe(0);
  expect(stderr).toContain("could not search for old TODO markers: this needs git, which was not found");
});
