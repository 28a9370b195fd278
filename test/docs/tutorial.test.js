// Follows the tutorial in a shell, and compares the page with what was printed. `vitest -u` updates the page.
import { execFileSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { makeTree } from "../helpers.js";
import { readPage, repository } from "./pages.js";

const PAGE = "docs/tutorial.md";
const BLOCK = /^```(\w+)\n(.*?)^```$/gms;

const commandsIn = (code) => [...code.matchAll(/^\$ (.*)$/gm)].map(([, command]) => command);

function scriptFor([, language, code]) {
  if (language === "console") return commandsIn(code).flatMap((command) => [command, "end_output"]);
  const [, file, addition] = /^(?:#|\/\/) at the end of (\S+)\n(.*)/s.exec(code) ?? [];
  return file === undefined ? [] : [`cat >> ${file} <<'END'\n${addition}END`];
}

/** What each command of the page prints. */
function follow(page) {
  const home = makeTree({ "clone/": "" });
  const clone = join(home, "clone");
  cpSync(join(repository, "examples"), join(clone, "examples"), { recursive: true });
  symlinkSync(join(repository, "dist"), join(clone, "dist"));
  const script = [
    "exec 2>&1",
    "shopt -s expand_aliases",
    "end_output() { local code=$?; printf '\\0'; return $code; }",
    ...[...page.matchAll(BLOCK)].flatMap(scriptFor),
    "true",
  ];
  const env = {
    PATH: `${dirname(process.execPath)}:${process.env.PATH}`,
    HOME: home,
    LANG: "C.UTF-8",
    GIT_AUTHOR_NAME: "test",
    GIT_COMMITTER_NAME: "test",
    EMAIL: "test@example.com",
    // The page shows the hash of a commit.
    GIT_AUTHOR_DATE: "2026-01-01T12:00:00Z",
    GIT_COMMITTER_DATE: "2026-01-01T12:00:00Z",
  };
  return execFileSync("bash", ["-c", script.join("\n")], { cwd: clone, env, encoding: "utf8" }).split("\0");
}

test.skipIf(process.platform === "win32")("the tutorial shows what its commands print", async () => {
  const page = readPage(PAGE);
  const outputs = follow(page);
  expect(outputs, "the exit code of the check in CI").toContain("1\n");
  expect(outputs.at(-2), "the check after the repair").toMatch(/: no problems\.\n$/);
  const followed = page.replace(BLOCK, (block, language, code) => {
    if (language !== "console") return block;
    const session = commandsIn(code).map((command) => `$ ${command}\n${outputs.shift()}`);
    return `\`\`\`console\n${session.join("")}\`\`\``;
  });
  await expect(followed).toMatchFileSnapshot(join(repository, PAGE));
});
