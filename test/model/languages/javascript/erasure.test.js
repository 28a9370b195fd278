import { join } from "node:path";
import ts from "@typescript/typescript6";
import { expect, test } from "vitest";
import { mayRun, runs } from "../../../../src/model/languages/javascript/erasure.ts";
import { importGraph } from "../../../../src/model/graph/graph.ts";
import { checkWorkspace } from "../../../../src/engine/check.ts";
import { findings, makeTree, open } from "../../../helpers.js";
import { projectOf } from "../../graph/helpers.js";

const LIBRARY = {
  "lib.ts": `export class Value { static make() {} }
export interface Shape { a: 1 }
export enum Colour { Red }
export const helper = () => 1;
export default Shape;`,
  "barrel.ts": 'export * from "./lib";',
};

const taking = (name, ...uses) => uses.map((use) => `import { ${name} } from "./lib";\n${use}`);
const SOURCES = [
  ...taking(
    "Value",
    "let a: Value;",
    "let a: Map<string, Value[]>;",
    "new Value();",
    "Value.make();",
    "const a = [Value];",
    "const a = { Value };",
    "const a = { Value: 1 } as { Value: unknown } & Value;",
    "declare const b: any; const a: Value = b.Value;",
    "declare const b: any; const a = b as Value || 1;",
    "class A extends Value {}",
    "class A implements Value {}",
    "interface A extends Value {}",
    "declare class A extends Value {}",
    "// new Value()\nlet a: Value = 'Value()' as never;",
    "/**\n * Value.make()\n */\nlet a: Value;",
    "new Set<Value>();",
    "export { Value };",
    "export type { Value };",
    "export default Value;",
    "@mark class A { constructor(private a: Value) {} }",
    "@mark class A { run(a: Value) {} }",
    "class A { constructor(@mark a: Value) {} }",
    "class A { @mark a: Value }",
    "class A { @mark a: Value[] }",
    "class A { @mark run(): Promise<Value> { return null } }",
    "const a = <Value size={1} />;",
    "",
  ),
  ...taking("Shape", "let a: Shape;", "@mark class A { constructor(a: Shape) {} }"),
  ...taking("Colour", "let a: Colour.Red;", "let a = Colour.Red;"),
  ...taking("helper", "let a: ReturnType<typeof helper>;", "let a = typeof helper;", "[1].map(helper);"),
  ...taking("Shape, helper", "let a: Shape = helper();"),
  ...taking("type Shape", "let a: Shape;"),
  ...taking("type Shape, Value", "let a: Shape & Value;"),
  ...taking("Value as Other", "let Value: Other; Value;"),
  'import "./lib";',
  'import type { Shape } from "./lib";\nlet a: Shape;',
  'import * as lib from "./lib";\nlet a: lib.Shape;',
  'import * as lib from "./lib";\nlib.helper();',
  'import type from "./lib";\nlet a: type;',
  'import { Shape } from "./barrel";\nclass A { @mark a: Shape }',
  'import { Value } from "./barrel";\nclass A { @mark a: Value }',
  'export { Value } from "./lib";',
  'export { type Shape } from "./lib";',
  'export type { Shape } from "./lib";',
  'export * from "./lib";',
  'let a: import("./lib").Shape;',
];
/** The compiler refuses these unless it sees the whole program. */
const PASSING_ON_TYPES = [...taking("Shape", "export { Shape };"), 'export { Shape } from "./barrel";'];

test.each([
  [{}, PASSING_ON_TYPES],
  [{ emitDecoratorMetadata: true }, PASSING_ON_TYPES],
  [{ isolatedModules: true }, []],
  [{ verbatimModuleSyntax: true }, []],
])("an import runs exactly if the compiler emits it, with %o", (settings, more) => {
  const sources = [...SOURCES, ...more];
  const files = Object.fromEntries(sources.map((source, i) => [`case-${i}.tsx`, source]));
  const compilerOptions = {
    module: "esnext",
    jsx: "preserve",
    experimentalDecorators: true,
    noLib: true,
    ...settings,
  };
  const root = makeTree({ ...LIBRARY, ...files, "tsconfig.json": { compilerOptions } });
  const { options } = ts.convertCompilerOptionsFromJson({ ...compilerOptions, removeComments: true }, root);
  const program = ts.createProgram(
    Object.keys(files).map((file) => join(root, file)),
    options,
  );
  const project = projectOf(root);

  const emitted = Object.keys(files).filter((file) => {
    let output = "";
    program.emit(program.getSourceFile(join(root, file)), (_, text) => (output = text));
    return /"\.\/(?:lib|barrel)"/.test(output);
  });
  const running = importGraph(project).imports.filter(
    (edge) => edge.from in files && mayRun(project)(edge) && runs(project, edge, "are erased"),
  );
  expect(running.map(({ from }) => files[from]).sort()).toEqual(emitted.map((file) => files[file]).sort());
  expect(emitted.length).toBeLessThan(sources.length);
});

const rule = { kind: "no_cycles" };
const back = { "b.ts": 'import { a } from "./a";\nexport class B { a = a }' };

test("an unused import counts, and so does one in JavaScript", async () => {
  expect(await findings({ ...back, "a.ts": 'import { B } from "./b";' }, rule)).toHaveLength(1);
  expect(
    await findings({ ...back, "a.js": 'import { B } from "./b";\n/** @type {B} */' }, rule),
  ).toHaveLength(1);
});

test("a declaration file runs nothing, and `type_imports: deny` counts all", async () => {
  for (const tree of [
    { ...back, "a.d.ts": 'export * from "./b";' },
    { ...back, "a.ts": 'import { B } from "./b";\nexport let a: B;' },
  ]) {
    expect(await findings(tree, rule)).toEqual([]);
    expect(await findings(tree, { ...rule, type_imports: "deny" })).toHaveLength(1);
  }
});

test("a Vue template uses a name as a value", async () => {
  const tree = (template) => ({
    "a.vue": `<script setup lang="ts">\nimport { UserCard } from "./b";\nlet a: typeof UserCard;\n</script>\n${template}`,
    "b.ts": 'import "./a.vue";\nexport const UserCard = {};',
  });
  expect(await findings(tree("<template><p /></template>"), rule)).toEqual([]);
  expect(await findings(tree("<template><user-card /></template>"), rule)).toHaveLength(1);
});

test("an erased import splits a group, also between modules", async () => {
  const tree = {
    "x/a.ts": 'import { B } from "../y/b";\nexport let a: B;',
    "y/b.ts": 'import "../x/a";\nimport "../z/c";\nexport class B {}',
    "z/c.ts": 'import "../y/b";',
  };
  expect(await findings(tree, rule)).toEqual(["y/b.ts:2 import cycle: y/b.ts -> z/c.ts -> y/b.ts"]);
  expect(await findings(tree, { ...rule, between: "*" })).toEqual(["y/b.ts:2 module cycle: y -> z -> y"]);
});

test("an edit that changes only how a name is used makes or breaks the cycle", async () => {
  const using = (use) => `import { B } from "./b";\nexport let a${use};`;
  const workspace = await open({ ...back, "a.ts": using(": B") }, rule);
  let { project } = workspace;
  const counts = [];
  for (const use of [": B", " = [B]", ": B"]) {
    project = project.withChanges([{ type: "write", path: "a.ts", content: using(use) }]);
    counts.push((await checkWorkspace({ ...workspace, project })).outcomes[0].findings.length);
  }
  expect(counts).toEqual([0, 1, 0]);
});

test.each([
  ["nuxt", { files: [], references: [{ path: "./.nuxt/tsconfig.app.json" }] }],
  ["astro", { extends: "astro/tsconfigs/strict" }],
  ["@sveltejs/kit", { extends: "./.svelte-kit/tsconfig.json" }],
])("the tsconfig that %s brings keeps imports, also on a fresh clone", async (framework, tsconfig) => {
  const tree = {
    ...back,
    "package.json": { devDependencies: { [framework]: "*" } },
    "tsconfig.json": tsconfig,
    "a.ts": 'import { type B } from "./b";',
  };
  expect(await findings(tree, rule)).toHaveLength(1);
});
