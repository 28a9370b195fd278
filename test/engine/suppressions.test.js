import { expect, test } from "vitest";
import { report } from "../helpers.js";

const rules = [
  { id: "no-db", kind: "forbidden_imports", from: "ui/**", to: "db/**" },
  { id: "idle", kind: "no_cycles", level: "off" },
];
const IMPORT = 'import "../db/a";';

async function outcome(...lines) {
  const { results, notices } = await report({ "db/a.ts": "", "ui/a.ts": lines.join("\n") }, rules);
  return {
    lines: results[0].violations.map(({ line }) => line),
    notices: notices.map(({ path, line, message }) => `${path}:${line} ${message}`),
  };
}

test.each([
  "// espalier-ignore-next-line no-db -- until the model exists",
  "/* espalier-ignore-next-line idle, no-db -- until the model exists */",
])("%s covers one line", async (comment) => {
  expect(await outcome(comment, IMPORT, IMPORT)).toEqual({ lines: [3], notices: [] });
});

test("a file suppression covers every line", async () => {
  expect(await outcome(IMPORT, "// espalier-ignore-file no-db -- generated", IMPORT)).toEqual({
    lines: [],
    notices: [],
  });
});

test("a string is not a comment", async () => {
  expect(await outcome('"// espalier-ignore-file no-db -- no";', IMPORT)).toEqual({
    lines: [2],
    notices: [],
  });
});

test("a missing reason gives a notice", async () => {
  expect(await outcome("// espalier-ignore-next-line no-db", IMPORT)).toEqual({
    lines: [],
    notices: ["ui/a.ts:1 the suppression of `no-db` has no `-- reason`"],
  });
});

test("a stale suppression gives a notice, even in a file with no findings", async () => {
  expect((await outcome("// espalier-ignore-next-line no-db -- gone", "")).notices).toEqual([
    "ui/a.ts:1 the suppression of `no-db` is stale: it matches no finding, so you can remove it",
  ]);
});

test("a misspelt id suppresses nothing, and gives the nearest one", async () => {
  expect(await outcome("// espalier-ignore-next-line no-bd -- typo", IMPORT)).toEqual({
    lines: [2],
    notices: [
      "ui/a.ts:1 the suppression names `no-bd`, which is not a rule in the config. Did you mean `no-db`?",
    ],
  });
});

test.each([
  ["a.py", "# espalier-ignore-file todo -- kept\nTODO"],
  ["a.md", "<!-- espalier-ignore-next-line todo -- kept -->\r\nTODO"],
  ["a.sql", "-- espalier-ignore-next-line todo -- kept\nTODO"],
])("works in %s", async (path, text) => {
  const { summary, notices } = await report(
    { [path]: text },
    { id: "todo", kind: "file_content_forbidden", paths: "*", pattern: "TODO" },
  );
  expect([summary.total_violations, notices]).toEqual([0, []]);
});

test("a suppression above a wrapped import covers all of it, and no more", async () => {
  const comment = "// espalier-ignore-next-line no-db -- until the model exists";
  const wrapped = (keyword) => [comment, `${keyword} {`, "  a,", '} from "../db/a";'];
  expect(await outcome(...wrapped("import"), ...wrapped("export type"), IMPORT)).toEqual({
    lines: [9],
    notices: [],
  });
});

test.each(["// espalier-ignore-next-line", "/* espalier-ignore-file -- generated */"])(
  "%s is told to name a rule",
  async (comment) => {
    expect(await outcome(comment, IMPORT)).toEqual({
      lines: [2],
      notices: ["ui/a.ts:1 the suppression names no rule, so it suppresses nothing"],
    });
  },
);

test.each([
  ["little", (bytes) => bytes],
  ["big", (bytes) => bytes.swap16()],
])("in %s-endian UTF-16, one suppresses and a stale one gives a notice", async (_, order) => {
  const comment = "// espalier-ignore-next-line no-db -- kept";
  const text = `\ufeff${[comment, IMPORT, comment, ""].join("\n")}`;
  const { summary, notices } = await report(
    { "db/a.ts": "", "ui/a.ts": order(Buffer.from(text, "utf16le")) },
    rules,
  );
  expect([summary.total_violations, notices.map(({ line }) => line)]).toEqual([0, [3]]);
});
