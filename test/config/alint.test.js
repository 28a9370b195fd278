import { createHash } from "node:crypto";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { git } from "../git.js";
import { findings, makeTree, readTree, report, runCli, writeTree } from "../helpers.js";

afterEach(() => vi.unstubAllEnvs());

const alint = (config) => ({ ".alint.yml": JSON.stringify({ version: 1, ...config }) });
const places = async (...args) => (await findings(...args)).map((text) => text.split(" ")[0]);
const noLogs = { id: "no-logs", kind: "file_absent", paths: "*.log" };

describe("the environment", () => {
  const tree = { "a.log": "1\n2\n", "b.txt": "" };

  test("fills values, with defaults and types, and leaves other braces alone", async () => {
    vi.stubEnv("SHOP_EXT", "log");
    vi.stubEnv("SHOP_EMPTY", "");
    const message = '{{env.SHOP_EMPTY | default("none")}} ${{ env.CI_ONLY }} {{json .}}';
    const rule = {
      kind: "file_max_lines",
      paths: "*.{{ env.SHOP_EXT }}",
      max_lines: "{{env.SHOP_UNSET|default('1')}}",
      message,
    };
    expect(await findings({ ...tree, ...alint({ rules: [rule] }) })).toEqual([
      expect.stringMatching(/^a\.log\S* none \$\{\{ env\.CI_ONLY \}\} \{\{json \.\}\}$/),
    ]);
  });

  test.each([
    ["{{env.SHOP_UNSET}}", "rules[0].paths: the environment variable SHOP_UNSET is not set"],
    ["{{env.constructor}}", "is not set"],
    ["{{env.PATH | upper}}", "`upper` is not a filter"],
    ["{{envs.PATH}}", "unknown namespace"],
  ])("refuses %s", (paths, problem) =>
    expect(report(alint({ rules: [{ ...noLogs, paths }] }))).rejects.toThrow(problem),
  );

  test("is read by conditions, at any depth", async () => {
    vi.stubEnv("SHOP_ON", "yes");
    const loop = {
      kind: "for_each_file",
      select: "*.txt",
      require: [{ kind: "file_absent", paths: "{path}", when: "not not env.SHOP_ON" }],
    };
    const rules = [{ ...noLogs, when: "env.SHOP_UNSET matches 'x' or -1 > 0" }, loop];
    expect(await places({ ...tree, ...alint({ rules }) })).toEqual(["b.txt"]);
  });

  test("is hidden by --untrusted", async () => {
    vi.stubEnv("SHOP_SECRET", "hunter2");
    const rules = [
      { ...noLogs, message: "{{env.SHOP_SECRET | default('-')}}" },
      { ...noLogs, id: "b", when: "env.SHOP_SECRET" },
    ];
    const { stdout, stderr } = await runCli(
      makeTree({ ...tree, ...alint({ rules }) }),
      "check",
      "--untrusted",
    );
    expect(stdout + stderr).not.toContain("hunter2");
    expect(stderr).toContain("`env.SHOP_SECRET` is null under --untrusted");
  });

  test("is closed to a published config, unless that is trusted", async () => {
    vi.stubEnv("SHOP_SECRET", "hunter2");
    const rules = [{ ...noLogs, message: "{{env.SHOP_SECRET}}", when: "env.SHOP_SECRET" }];
    const files = { ...tree, "node_modules/policy/espalier.yml": JSON.stringify({ rules }) };
    await expect(report(files, { extends: ["policy"] })).rejects.toThrow("may not read the environment");
    expect(await findings(files, { extends: ["policy"], trusted_extends: ["policy"] })).toEqual([
      "a.log {{env.SHOP_SECRET}}",
    ]);
  });
});

describe("what espalier does not have", () => {
  const config = alint({
    extends: [{ url: "alint://bundled/php@v1", except: ["php-composer-bin-resolve"] }],
    facts: [{ id: "sdk", file_content_matches: { paths: "*", pattern: "x", extract: { xml: "$.a" } } }],
    rules: [
      { id: "php-no-vendor-committed", level: "error" },
      { id: "sorted", kind: "ordered_block", paths: "*", start: "# keep", fix: { sort: {} } },
      { id: "same", kind: "cross_file", source: { file: "a", extract: { ini: "$.v" } }, targets: [] },
      { id: "loop", kind: "for_each_file", select: "*.log", require: [{ kind: "pair_hash" }] },
      { id: "gated", kind: "file_absent", paths: "*", when: "not facts.sdk" },
      { ...noLogs, fix: { git_untrack: {} } },
    ],
  });

  test("is skipped with a notice, before and after migrate, and the rest runs", async () => {
    const root = makeTree({ ...config, "a.log": "" });
    for (const command of ["check", "migrate"]) {
      expect((await runCli(root, command)).code).not.toBe(2);
      const { notices } = await report(root);
      for (const name of ["php@v1", "ordered_block", "ini files", "pair_hash", "xml files", "git_untrack"])
        expect(notices.filter(({ message }) => message.includes(name))).toHaveLength(1);
      expect(await places(root)).toEqual(["a.log"]);
    }
  });

  test.each([
    { rules: [{ id: "a", kind: "ordered_blok", paths: "*" }] },
    { extends: ["alint://bundled/pph@v1"] },
    { rules: [{ ...noLogs, fix: { git_untrak: {} } }] },
    { rules: [{ id: "php-no-vendor-committed", level: "off" }] },
    { requires: { alint: ">=0.20" } },
  ])("but a misspelling exits 2: %j", async (mistake) => {
    expect((await runCli(makeTree(alint(mistake)), "check")).code).toBe(2);
  });
});

describe("a fix is held back", () => {
  const survives = async (config, ...commands) => {
    const root = makeTree({ ...alint(config), "a.log": "" });
    for (const command of commands) await runCli(root, ...command.split(" "));
    return "a.log" in readTree(root);
  };
  const removing = (settings, more) => ({ rules: [{ ...noLogs, fix: { file_remove: settings }, ...more }] });

  test("by an option that is not honoured, after migrate too", async () => {
    expect(await survives(removing({}), "fix")).toBe(false);
    expect(await survives(removing({}, { older_than: 30 }), "fix --unsafe", "migrate", "fix --unsafe")).toBe(
      true,
    );
  });

  test("by its `applicability`", async () => {
    expect(await survives(removing({ applicability: "never" }), "fix --unsafe")).toBe(true);
    expect(await survives(removing({ applicability: "unsafe" }), "fix")).toBe(true);
    expect(await survives(removing({ applicability: "unsafe" }), "fix --unsafe")).toBe(false);
  });

  test("if it deletes, and the config is for an alint that would ask first", async () => {
    const requires = { alint: "0.21.0" };
    expect(await survives({ requires, ...removing({}) }, "fix")).toBe(true);
    expect(await survives({ requires, ...removing({ applicability: "safe" }) }, "fix")).toBe(false);
  });
});

describe("alint's baseline", () => {
  const fingerprint = (...parts) =>
    createHash("sha256")
      .update(parts.map((part) => `${String.fromCharCode(part.length)}\0\0\0${part}`).join(""))
      .digest("hex");
  const baseline = (...entries) => ({
    "known.jsonl": [{ schema_version: 1 }, ...entries].map((line) => JSON.stringify(line)).join("\r\n"),
  });
  const gate = { id: "gate", kind: "import_gate", paths: "*.py", language: "python", forbid: "os" };

  test("knows a finding by its line, and failing that by its path and count", async () => {
    const tree = {
      ...alint({ baseline: "known.jsonl", rules: [gate, { ...noLogs, paths: "*.{log,jsonl}" }] }),
      ...baseline(
        { rule_id: "gate", path: "a.py", fingerprint: fingerprint("gate", "a.py", "import os"), count: 2 },
        { rule_id: "no-logs", path: "old.log", fingerprint: "by a key of its own", count: 1 },
      ),
      "a.py": "import os.path\nimport os\n",
      "old.log": "",
      "new.log": "",
    };
    expect(await places(tree)).toEqual(["a.py:1", "new.log"]);
    const { summary, notices } = await report(tree);
    expect([summary.baselined, notices]).toEqual([
      2,
      [{ path: "known.jsonl", message: "1 entry matches no current finding" }],
    ]);
  });

  test.each([{}, { "known.jsonl": "" }, baseline({ rule_id: "a" })])("must be whole: %j", (files) =>
    expect(report({ ...alint({ baseline: "known.jsonl" }), ...files })).rejects.toMatchObject({
      location: { file: expect.stringContaining("known.jsonl") },
    }),
  );
});

test("allow_out_of_root lets only the rules that it names, of the user's own, read a schema outside", async () => {
  const rule = { id: "shape", kind: "json_schema_passes", paths: "a.json", schema_path: "../item.json" };
  const root = join(
    makeTree({
      "item.json": { required: ["price"] },
      "shop/a.json": {},
      "shop/base.json": { rules: [rule] },
    }),
    "shop",
  );
  expect(await places(root, { allow_out_of_root: { rules: ["shape"] }, rules: [rule] })).toEqual([
    expect.stringMatching(/^a\.json/),
  ]);
  for (const config of [
    { rules: [rule] },
    { allow_out_of_root: { kinds: ["pair"] }, rules: [rule] },
    { allow_out_of_root: true, extends: ["./base.json"] },
  ])
    await expect(report(root, config)).rejects.toThrow("inside the project");
  writeTree(root, alint({ allow_out_of_root: true, rules: [rule] }));
  expect((await runCli(root, "check", "--untrusted")).code).toBe(2);
});

describe("scope_filter", () => {
  const within = (scope_filter, more) => ({ kind: "no_empty_files", level: "info", scope_filter, ...more });
  const listed = { source: "web/list", extract: { lines: {} } };
  const tree = {
    "web/[id]/a": "",
    "web/cart/a": "",
    "web/carton/a": "",
    "web/p/new/a": "",
    "web/p/old/a": "",
    "web/p/old/keep": "",
  };

  test("takes whole segments and globs from a manifest, where the last match wins", async () => {
    const files = { ...tree, "web/list": "./cart/\n[id]\np/*\n!p/old\np/old/keep\n.\n../..\n" };
    expect(await places(files, within({ include_manifest_paths: listed }))).toEqual([
      "web/[id]/a",
      "web/cart/a",
      "web/p/new/a",
      "web/p/old/keep",
    ]);
    expect(await places(files, within({ exclude_manifest_paths: listed }))).toEqual([
      "web/carton/a",
      "web/p/old/a",
    ]);
  });

  test("a missing manifest fails an active rule whatever is asked for, and an empty one gives a notice", async () => {
    const rule = within({ include_manifest_paths: listed });
    expect((await runCli(makeTree({ ...tree, ...alint({ rules: [rule] }) }), "check", "web/cart")).code).toBe(
      1,
    );
    expect(await findings(tree, { ...rule, when: "false" })).toEqual([]);
    expect((await report({ "web/list": "# none" }, rule)).notices).toHaveLength(1);
  });

  test("changed_since and `since` keep what the branch committed", async () => {
    const root = makeTree({ "old.pem": "" });
    git(root, "init", "-b", "main");
    for (const files of [{}, { "a/id_rsa": "" }]) {
      writeTree(root, files);
      git(root, "add", ".");
      git(root, "commit", "-m", "more");
    }
    expect(await places(root, within({ changed_since: "HEAD~1" }))).toEqual(["a/id_rsa"]);
    expect(
      await places(root, { kind: "git_no_denied_paths", denied: ["id_rsa", "*.pem"], since: "HEAD~1" }),
    ).toEqual(["a/id_rsa"]);
    expect((await report(root, within({ changed_since: "gone" }))).summary.has_errors).toBe(true);
  });
});

test("expect_matches makes an idle rule fail, in a loop too", async () => {
  const rule = { kind: "final_newline", paths: "{path}/*.md", expect_matches: true };
  const loop = { kind: "for_each_dir", select: "*", require: [rule] };
  expect(await places({ "a/x.md": "\n", "b/x.txt": "" }, loop)).toEqual(["b"]);
  await expect(report({}, { ...noLogs, expect_matches: true })).rejects.toThrow("expect_matches");
});

test("a sensitive rule shows nothing of the file", async () => {
  const rules = [{ kind: "file_content_forbidden", paths: "a", pattern: "key=\\w+", sensitive: true }];
  const { code, stdout } = await runCli(makeTree({ ...alint({ rules }), a: "key=hunter2" }), "check");
  expect([code, stdout.includes("hunter2"), stdout.includes("<redacted>")]).toEqual([1, false, true]);
});

test("a nested rule's level counts", async () => {
  const nested = (paths, level) => ({ kind: "file_exists", paths, level });
  const require = [nested("{path}/a"), nested("{path}/b", "warning"), nested("{path}/c", "off")];
  const { results } = await report({ "x/": "" }, { kind: "for_each_dir", select: "*", require });
  expect(results.map(({ level, violations }) => [level, violations.length])).toEqual([
    ["error", 1],
    ["warning", 1],
  ]);
});

test("a fact can match the values that it extracts", async () => {
  const fact = (pattern) => ({
    id: "esm",
    file_content_matches: { paths: "a.json", pattern, extract: { json: "$.type" } },
  });
  const tree = { "a.json": { type: "module" }, "a.log": "" };
  expect(
    await places(tree, { facts: [fact("^module$")], rules: [{ ...noLogs, when: "facts.esm" }] }),
  ).toEqual(["a.log"]);
  expect(await places(tree, { facts: [fact("type")], rules: [{ ...noLogs, when: "facts.esm" }] })).toEqual(
    [],
  );
});
