import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { describe, expect, test } from "vitest";
import { formats } from "../../src/report/formats.ts";
import { createStyle } from "../../src/report/style.ts";

const result = (id, level, violations, more) => ({
  id,
  kind: "layers",
  level,
  passed: violations.length === 0,
  fixable: false,
  violations,
  ...more,
});

function reportOf(...results) {
  const failing = results.filter(({ passed }) => !passed).length;
  return {
    schema_version: 1,
    summary: { failing_rules: failing, passing_rules: results.length - failing, baselined: 0 },
    results,
    notices: [],
  };
}

async function render(name, report, overrides) {
  const { default: format } = await formats[name]();
  return format(report, {
    style: createStyle(false),
    docs: true,
    fixCommand: "espalier fix",
    specifierOf() {},
    width: 80,
    checked: { files: 1200, imports: 1 },
    displayPath: (path) => path || ".",
    sourceOf: () => '// start\r\n\timport { db } from "../db";\r\n',
    ci: {
      failOnWarning: false,
      repositoryPath: (path) => path || ".",
      identityOf: () => undefined,
      homeOfRule: () => ({ path: "espalier.yml", line: 3 }),
      notice() {},
    },
    ...overrides,
  });
}

const upward = {
  path: "ui/a.ts",
  line: 2,
  column: 21,
  message: "ui may not import db",
  help: "Go through the model.",
};
const ordinary = reportOf(
  result("layers", "error", [upward], { policy_url: "https://example.com/layers" }),
  result("readme", "info", [{ message: "no README", fixable: true }]),
  result("names", "warning", []),
);

const trap =
  '\n::error::owned\r\x1b[31m\x9b\u202e<script>&"</script>[x](https://example.com) @all ##[error] %0A,:\0';
const hostile = reportOf(
  result("layers", "error", [
    { path: `a${trap}`, line: 1, column: 1, message: `b${trap}`, help: `c${trap}` },
  ]),
);

describe("human", () => {
  test("shows the problem, the line, the advice and what was checked", async () => {
    expect(await render("human", ordinary)).toBe(`info[readme]: no README

error[layers]: ui may not import db
  ┌─ ui/a.ts:2:21
  │
2 │     import { db } from "../db";
  │                        ^^^^^^^
  = help: Go through the model.
  = docs: https://example.com/layers

1 finding may be fixable: try \`espalier fix --dry-run\`.
Checked 1,200 files and 1 import: 1 error and 1 note.`);
  });

  test("--compact --quiet gives one line for each finding", async () => {
    expect(await render("human", ordinary, { compact: true, quiet: true })).toBe(
      "<repo>:0:0: info: readme: no README [fixable]\nui/a.ts:2:21: error: layers: ui may not import db",
    );
  });

  test("cuts a minified line around the span, and underlines wide characters", async () => {
    const report = reportOf(result("x", "error", [{ path: "a", line: 1, column: 5002, message: "m" }]));
    const sourceOf = () => `${";".repeat(5000)}木"木"${";".repeat(5000)}`;
    const lines = (await render("human", report, { sourceOf, width: 30, ascii: true })).split("\n");
    expect(lines.slice(3, 5)).toEqual(['1 | ...;;;;;;木"木";;;;;;;;;;;;;...', "  |            ^^^^"]);
  });
});

test("github", async () => {
  expect(await render("github", ordinary)).toBe(
    "::error title=layers,file=ui/a.ts,line=2,col=21::ui may not import db%0AGo through the model.\n::notice title=readme::no README",
  );
});

test("gitlab keeps a fingerprint when lines shift, and never repeats one", async () => {
  const issuesAt = async (...lines) =>
    JSON.parse(
      await render(
        "gitlab",
        reportOf(
          result(
            "layers",
            "error",
            lines.map((line) => ({ ...upward, line })),
          ),
        ),
      ),
    );
  const [first, second] = await issuesAt(2, 3);
  expect(first).toMatchObject({
    check_name: "layers",
    severity: "major",
    location: { path: "ui/a.ts", lines: { begin: 2 } },
  });
  expect(second.fingerprint).not.toBe(first.fingerprint);
  expect((await issuesAt(9))[0].fingerprint).toBe(first.fingerprint);
});

test.each([[ordinary], [hostile], [reportOf()]])("sarif follows its schema (%#)", async (report) => {
  const file = createRequire(import.meta.url).resolve(
    "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json",
  );
  const { id: _id, $schema: _draft, ...schema } = JSON.parse(readFileSync(file, "utf8"));
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
  const log = JSON.parse(await render("sarif", report));
  expect(validate(log), JSON.stringify(validate.errors)).toBe(true);
  expect(log.runs[0].results).toHaveLength(report.results.flatMap(({ violations }) => violations).length);
  expect(validate({ ...log, runs: [{}] })).toBe(false);
});

const parseXml = (xml) => new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "" }).parse(xml);

test("junit has a case for each finding and each passing rule", async () => {
  const { testsuite } = parseXml(await render("junit", ordinary)).testsuites;
  expect(testsuite).toMatchObject({ tests: "3", failures: "1" });
  expect(testsuite.testcase.map(({ name, failure }) => [name, failure?.type])).toEqual([
    ["ui/a.ts", "error"],
    ["(repository)", undefined],
    ["names", undefined],
  ]);
});

test("checkstyle groups by file", async () => {
  expect(parseXml(await render("checkstyle", ordinary)).checkstyle.file).toEqual([
    { name: ".", error: { line: "1", severity: "info", message: "no README", source: "espalier.readme" } },
    {
      name: "ui/a.ts",
      error: {
        line: "2",
        column: "21",
        severity: "error",
        message: upward.message,
        source: "espalier.layers",
      },
    },
  ]);
});

test("markdown", async () => {
  expect(await render("markdown", ordinary)).toBe(`# espalier

**2 findings: 1 error, 0 warnings, 1 note**

## ui/a.ts (1)

- **error** [layers](<https://example.com/layers>) (line 2, column 21): ui may not import db
  - help: Go through the model.

## Repository (1)

- **info** readme: no README`);
});

test("agent says where and what to do", async () => {
  const { summary, violations } = JSON.parse(await render("agent", ordinary));
  expect(summary).toMatchObject({ by_severity: { error: 1, warning: 0, info: 1 }, fixable_violations: 1 });
  expect(violations[0].agent_instruction).toBe(
    "error: ui may not import db\nWhere: ui/a.ts:2:21\nWhat to do: Go through the model.\nPolicy: https://example.com/layers",
  );
});

describe("names and contents stay text", () => {
  const renderHostile = (name) => render(name, hostile, { sourceOf: () => trap.slice(1).replace("\r", "") });

  test.each(Object.keys(formats))(
    "%s lets no control character or workflow command through",
    async (name) => {
      const output = await renderHostile(name);
      expect(output).not.toMatch(/[\0-\x08\x0b-\x1f\x7f-\x9f\u202e]/);
      expect(output).not.toMatch(/^\s*::error::|^(?!::error title=layers,).*##\[/m);
    },
  );

  test.each(["junit", "checkstyle"])("%s stays well-formed", async (name) => {
    const xml = await renderHostile(name);
    expect(XMLValidator.validate(xml)).toBe(true);
    expect(xml).not.toContain("<script>");
  });

  test("markdown leaves no HTML, link or mention", async () => {
    expect(await renderHostile("markdown")).not.toMatch(/[^\\]<|[^\\]\[|https:\/\/|@all/);
  });
});
