import { expect, test } from "vitest";
import { shellCommands, shellQuoted } from "../../src/support/shell.ts";

test.each([
  ["tsc && node a.js|tee log; ls", ["tsc", "node a.js", "tee log", "ls"]],
  ["sh -c \"node --import='./a.js' b.js\" >log", ["sh -c node --import ./a.js b.js log"]],
  ["node \\\n  a.js\n# node b.js\n(cd c)", ["node a.js", "cd c"]],
  ['CMD ["node", "a.js"]\ncommand: [b.js]', ["CMD node a.js", "command: b.js"]],
  ["serve --services=cron,web", ["serve --services cron,web"]],
  ["ava *.{js,ts} *.ts?(x) *.@(a|b) *.[jt]s", ["ava *.{js,ts} *.ts?(x) *.@(a|b) *.[jt]s"]],
  ["tsx app/(shop)/[id].ts $(ROOT)/a.ts $(./b.sh)", ["tsx app/(shop)/[id].ts $(ROOT)/a.ts $ ./b.sh"]],
])("splits %j", (script, expected) => {
  const commands = shellCommands(script);
  expect(commands.map((words) => words.map(({ text }) => text).join(" "))).toEqual(expected);
  for (const { text, start } of commands.flat()) expect(script.startsWith(text, start)).toBe(true);
});

test.each([
  ["src/café.ts", "src/café.ts"],
  ["-a.ts", "./-a.ts"],
  ["app/[id]/it's.ts", String.raw`'app/[id]/it'\''s.ts'`],
])("quotes %s", (path, expected) => {
  expect(shellQuoted(path)).toBe(expected);
});
