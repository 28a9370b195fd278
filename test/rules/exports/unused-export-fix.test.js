import { expect, test } from "vitest";
import { planFixes } from "../../../src/fix/fix.ts";
import { open } from "../../helpers.js";

const rule = { kind: "no_unused_exports", entries: "main.ts", fix: true };
const USED = "export const used = 1;\n";
const OTHERS = {
  "quiet.ts": "/** @public */\nexport const q = 1;\n/** @public */\nexport type Q = 1;\n",
  "loud.ts": "console.log(1);\n/** @public */\nexport const l = 1;\n/** @public */\nexport type L = 1;\n",
  "relay.ts": 'import "./loud";\n/** @public */\nexport const r = 1;\n',
};

/** The text of the file after the fix, and the reasons for what was skipped. */
async function fixed(code, { path = "lib.tsx", files, ...options } = {}) {
  const tree = { "main.ts": `import { used } from "./${path}";`, [path]: code, ...OTHERS, ...files };
  const { plan, items } = await planFixes(await open(tree, { ...rule, ...options }), { unsafe: true });
  return [
    plan.after.text(path),
    ...items.flatMap(({ status, detail }) => (status === "applied" ? [] : detail)),
  ];
}

test.each([
  ["a helper of two removed exports", "const h = 1;\nexport const a = h;\nexport const b = h;\n", ""],
  ["code that was dead before", "const dead = a;\nexport const a = 1;\n", "const dead = a;\nconst a = 1;\n"],
  ["a helper function that calls", "function h() {\n  log();\n}\nexport const a = () => h();\n", ""],
  ["overloads", "export function f(): void;\nexport function f(a?: 1) {}\n", ""],
  ["one declarator", "export const a = 1, b = 2;\nlog(b);\n", "const b = 2;\nlog(b);\n"],
  ["a default function in use", "export default function f() {}\nf();\n", "function f() {}\nf();\n"],
  ["a default name", "const a = 1;\nexport default a;\n", ""],
  ["a decorated class in use", "@dec export class A {}\nnew A();\n", "@dec class A {}\nnew A();\n"],
  ["a call", "export const a = start() as Job;\n", "start();\n"],
  ["a call marked as pure", "export const a = /* @__PURE__ */ start();\n", ""],
  [
    "known calls",
    'import { z } from "zod";\nexport const a = new Map([1].map((n) => [n, z.string().min(1)]));\n',
    "",
  ],
  [
    "a display name",
    'import { memo } from "react";\nexport const A = memo(() => log());\nA.displayName = "A";\n',
    "",
  ],
  ["an assignment through an alias", "export const w = window;\nw.a = 1;\n", "const w = window;\nw.a = 1;\n"],
  ["a section's comment", "// Helpers\n\n/** Old. */\nexport const a = 1; // old\n\n", "// Helpers\n\n"],
  ["array positions", "export const [a, b, c] = list;\nlog(b);\n", "const [, b] = list;\nlog(b);\n"],
  ["a property", "export const { a, b: c } = all;\nlog(c);\n", "const { b: c } = all;\nlog(c);\n"],
  [
    "the keys of a rest",
    "export const { a, ...rest } = all;\nlog(rest);\n",
    "const { a, ...rest } = all;\nlog(rest);\n",
  ],
  [
    "a default import",
    'import x, { y } from "p";\nexport const a = x;\nlog(y);\n',
    'import { y } from "p";\nlog(y);\n',
  ],
  [
    "named imports",
    'import x, { y } from "p";\nexport const a = y;\nlog(x);\n',
    'import x from "p";\nlog(x);\n',
  ],
  [
    "a list on several lines",
    'import {\n  x, // gone\n  y, // kept\n} from "p";\nexport const a = x;\nlog(y);\n',
    'import {\n  y, // kept\n} from "p";\nlog(y);\n',
  ],
  ["a quiet module", 'import { q } from "./quiet";\nexport const a = q;\n', ""],
  ["a module that runs code", 'export { l } from "./loud";\n', 'import "./loud";\n'],
  ["a module that loads one", 'import { r } from "./relay";\nexport const a = r;\n', 'import "./relay";\n'],
  [
    "a module that loads anyway",
    'import "./loud";\nimport { r } from "./relay";\nexport const a = r;\n',
    'import "./loud";\n',
  ],
  ["an import that never ran", 'import { L } from "./loud";\nexport type A = L;\n', ""],
  [
    "an import of which only a type is left",
    'import { l, L } from "./loud";\nexport const a = l;\nlog<L>();\n',
    'import { L } from "./loud";\nimport "./loud";\nlog<L>();\n',
  ],
  [
    "React, which JSX needs",
    'import React from "react";\nexport type A = React.FC;\nlog(<b />);\n',
    'import React from "react";\nlog(<b />);\n',
  ],
  ["React, with the last JSX", 'import React from "react";\nexport const a = <b />;\n', ""],
  [
    "a line that would continue the one above",
    "log()\nexport function a() {}\n[1].map(log)\n",
    "log()\n;[1].map(log)\n",
  ],
])("%s", async (_, before, after) => {
  expect(await fixed(before + USED)).toEqual([after + USED]);
});

test.each([
  ["@dec export class A {}\n", /`A` runs code when the file loads/],
  ["export const a = { id: next() };\n", /`a` runs code/],
  ["export const a = [1].map(() => log());\n", /`a` runs code/],
  ["export const a = count++;\n", /`a` runs code/],
  ["export const a: Job = start((done) => done());\n", /`a` runs code/],
  ["let n;\nn = 1;\nexport const a = () => n;\n", /`n` would be assigned but never read/],
  ["const { a = 1, b } = all;\nlog(b);\nexport { a };\n", /destructuring/],
])("skips %j", async (code, reason) => {
  expect(await fixed(`${code}export const gone = 1;\n${USED}`)).toEqual([
    code + USED,
    expect.stringMatching(reason),
  ]);
});

test("a statement that keeps only some exports lists them", async () => {
  expect(await fixed("export const a = 1, used = a\r\n")).toEqual([
    "const a = 1, used = a\r\nexport { used }\r\n",
  ]);
});

test("a file stays a module", async () => {
  expect(await fixed("export const a = 1;\n")).toEqual(["export {};\n"]);
  expect(await fixed("log();\nexport const a = 1;\n")).toEqual(["log();\n\nexport {};\n"]);
});

test("a suppressed export stays, with what it needs", async () => {
  const kept = "const h = 1;\n// espalier-ignore-next-line no_unused_exports\nexport const a = h;\n";
  expect(await fixed(`${kept}export const b = h;\n${USED}`)).toEqual([kept + USED]);
});

test("a name stays while a re-export or a test needs it", async () => {
  const code = `export const a = 1;\nexport const b = 1;\n${USED}`;
  const files = {
    "main.ts": 'import { used } from "./lib"; import "./kit";',
    "kit.ts": 'export { a } from "./lib";',
    "lib.test.ts": 'import { b } from "./lib";',
  };
  expect(await fixed(code, { files, paths: "lib.tsx", tests: "ignore" })).toEqual([
    code,
    "kit.ts still re-exports it",
    "lib.test.ts still imports it",
  ]);
});

test("the markup of a component keeps what it uses", async () => {
  const component = (code) =>
    `<script>\nimport UserCard from "card";\n${code}</script>\n<template><user-card :n="a" /></template>\n`;
  expect(
    await fixed(component("export const a = 1;\nexport const b = UserCard;\n"), { path: "Lib.vue" }),
  ).toEqual([component("const a = 1;\n")]);
});
