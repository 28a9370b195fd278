// Evidence that a file is in use, whichever tool uses it.
import { expect, test } from "vitest";
import { makeTree, runCli } from "../../helpers.js";
import { empty, faultsIn, importing, NO_FAULTS } from "../languages/javascript/frameworks/helpers.js";

const orphansIn = async (files) => (await faultsIn({ "package.json": {}, ...files })).orphans;

const JOBS = ["src/jobs/send-mail.ts", "src/jobs/sweep.ts"];
const [MAIL] = JOBS;

test.each([
  ['run("./src/jobs/send-mail.js");', [MAIL]],
  ['const jobs = { mail: "jobs/send-mail.ts" };', [MAIL]],
  ["fork(`./src/jobs/send-${kind}.js`);", [MAIL]],
  ['fork("src/jobs/send-" + kind + ".js");', [MAIL]],
  ['run(join(root, "src", "jobs", "send-mail.ts"));', [MAIL]],
  ['const steps = ["npm ci", "tsx src/jobs/send-mail.ts --all"];', [MAIL]],
  ['new Lambda({ handler: "src/jobs/send-mail.main" });', [MAIL]],
  ['api.route("POST /mail", "src/jobs/send-mail.handler");', [MAIL]],
  ['load("src/jobs/*.{js,ts}");', JOBS],
  ['readdirSync("src/jobs");', JOBS],
  ['walk(join(process.cwd(), "src", "jobs"));', JOBS],
  ['walk(path.join(__dirname, "./src/jobs"));', JOBS],
  ['// run("./src/jobs/send-mail.js");', []],
  ['run(); /* "./src/jobs/send-mail.js" */', []],
  ['/*\nrun("./src/jobs/send-mail.js");\n*/', []],
  ['/*\nreaddirSync("src/jobs");\n*/', []],
  ['const view = <p>Try "./src/jobs/send-mail.js"</p>;', []],
  ['const pattern = /"src.jobs"/, ok = /"/.exec(a) && run("./src/jobs/send-mail.js");', [MAIL]],
  ['run(join(\n  root,\n  "src/jobs",\n  "send-mail.ts",\n));', [MAIL]],
  ['readdirSync(\n  "src/jobs",\n);', JOBS],
  ['log("Now edit src/jobs/send-mail.ts and try again");', []],
  ['lint({ ignore: "src/jobs/send-mail.ts" });', []],
  ['lint("src/**/*.ts");', []],
  ['walk(path.join(__dirname, "src"));', []],
])("%s", async (code, used) => {
  const orphans = await orphansIn({
    "start.ts": importing("./app"),
    "app.tsx": code,
    ...empty(JOBS.join(" ")),
  });
  expect(orphans).toEqual(JOBS.filter((job) => !used.includes(job)));
});

test("a string in an unused file keeps nothing in use", async () => {
  expect(await orphansIn({ "old.ts": 'run("./job.ts");', "job.ts": "" })).toEqual(["job.ts", "old.ts"]);
});

test("a folder of code that is mostly imported is not in use just because it is named", async () => {
  const start = `${importing("./ui/a", "./ui/b")}readdirSync("ui");`;
  expect(await orphansIn({ "start.ts": start, ...empty("ui/a.ts ui/b.ts ui/old.ts") })).toEqual([
    "ui/old.ts",
  ]);
});

test.each([
  ["compose.yml", "services:\n  db:\n    volumes:\n      - ./seed/user.js:/init/user.js:ro\n", true],
  ["compose.yml", "services:\n  db:\n    volumes:\n      - ./seed:/init\n", true],
  ["k8s/job.yaml", 'command: ["node", "seed/user.js"]\n', true],
  ["Dockerfile", "COPY --chown=node seed ./init\n", true],
  ["Dockerfile", "WORKDIR /app/seed/user\nCOPY . /app/seed/user\n", false],
  ["package.json", { files: ["seed"] }, true],
  ["package.json", { files: ["seed/*.js"] }, true],
  ["package.json", { files: ["seed", "!seed/user.js"] }, false],
  ["package.json", { files: ["**/*.js"] }, false],
  ["package.json", { private: true, files: ["seed"] }, false],
  ["cloud.config.json", { jobs: [{ handler: "seed/user.run" }] }, true],
  ["lint.config.json", { overrides: [{ includes: ["seed/user.js"] }] }, false],
  ["eslint.config.js", 'export default [{ files: ["seed/user.js"] }];', false],
  ["README.md", "Run seed/user.js.", false],
])("%s with %j", async (path, contents, isUsed) => {
  expect(await orphansIn({ "seed/user.js": "", [path]: contents })).toEqual(isUsed ? [] : ["seed/user.js"]);
});

test.each([
  ['import { defineConfig } from "tool";\nexport default defineConfig({ hook: "./hook.ts" });', true],
  [
    'import type { ToolConfig } from "tool";\nexport default { hook: "./hook.ts" } satisfies ToolConfig;',
    true,
  ],
  ['/** @type {import("tool").Config} */\nmodule.exports = { hook: "./hook.ts" };', true],
  ['const { defineConfig } = require("tool");\nmodule.exports = defineConfig({ hook: "./hook.ts" });', true],
  ['import { defineComponent } from "tool";\nexport default defineComponent({ hook: "./hook.ts" });', false],
])("a config is known by its shape: %s", async (code, isConfig) => {
  expect(await orphansIn({ "toolrc.ts": code, "hook.ts": "" })).toEqual(
    isConfig ? [] : ["hook.ts", "toolrc.ts"],
  );
});

test("a file that only augments types is in use", async () => {
  const augmentation = "declare global { interface Window { shop: 1 } }\n";
  const files = { "a.ts": `${augmentation}export {};`, "b.ts": `${augmentation}export const b = 1;` };
  expect(await orphansIn(files)).toEqual(["b.ts"]);
});

test("a variant for a platform is in use beside a used file", async () => {
  const files = empty("a.tsx a.tv.tsx a.old.tsx b.tsx b.tv.tsx");
  expect(await orphansIn({ ...files, "start.ts": importing("./a") })).toEqual([
    "a.old.tsx",
    "b.tsx",
    "b.tv.tsx",
  ]);
});

test.each([
  ["tsconfig.json", { compilerOptions: { paths: { "@host/*": ["./web/*", "./server/*"] } } }],
  [
    "vite.config.ts",
    'export default { resolve: { alias: { "@host": process.env.WEB ? "./web" : "./server" } } };',
  ],
])("every target of an alias in %s is in use", async (path, contents) => {
  const files = {
    ...empty("web/clock.ts server/clock.ts server/old.ts"),
    "start.ts": importing("@host/clock"),
  };
  expect(await faultsIn({ ...files, [path]: contents })).toEqual({
    ...NO_FAULTS,
    orphans: ["server/old.ts"],
  });
});

const withRule = (kind, files) =>
  makeTree({ "espalier.yml": `rules: [{ kind: ${kind} }]`, "package.json": { main: "main.js" }, ...files });

test("`why` shows the string that keeps a file in use", async () => {
  const root = withRule("no_orphans", { "main.js": '\nrun("./job.js");', "job.js": "" });
  expect((await runCli(root, "why", "job.js")).stdout).toContain("main.js:2 -> job.js (a path in a string)");
});

test("the exports of a file that is named in a string are in use", async () => {
  const root = withRule("no_unused_exports", {
    "main.js": 'import "./cart.js";\nnew Lambda({ handler: "job.run" });',
    "job.js": "export const run = 1;",
    "cart.js": "export const total = 1;",
  });
  const { stdout } = await runCli(root, "check");
  expect(stdout).toContain("total");
  expect(stdout).not.toContain("job.js");
});
