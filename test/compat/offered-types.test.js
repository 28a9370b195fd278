import { join } from "node:path";
import ts from "@typescript/typescript6";
import { expect, test } from "vitest";
import { makeTree } from "../helpers.js";

const from = (path) => JSON.stringify(join(import.meta.dirname, "../../src", path));

// The compiler reports an expected error that does not occur, so a type that accepts anything fails here too.
const USES = `
import type { Rule, WorkspaceRule } from ${from("api/domainlint.ts")};
import type { ArchPreset } from ${from("compat/stricture/preset-types.ts")};
import { createFileComposition } from ${from("integrations/eslint/option-helpers.ts")};

export const rule: Rule = {
  name: "no-vendor",
  check({ query, config, emitViolation }) {
    query.edgesTo(config.srcDir).violations("X", (edge) => edge.importInfo.specifier).forEach(emitViolation);
    // @ts-expect-error
    emitViolation({ file: "a.ts" });
  },
};
export const workspaceRule: WorkspaceRule = {
  name: "none",
  check: ({ edges, emitViolation }) => edges.forEach((edge) => emitViolation({ ...edge, message: edge.toPackage })),
};
export const preset: ArchPreset = {
  id: "a", name: "A", description: "", diagram: "graph TD",
  boundaries: [{ name: "ui", pattern: "src/ui/**", mode: "file", metadata: { layer: 0 } }],
  // @ts-expect-error
  rules: [{ id: "a", from: { tag: "ui" }, to: { tag: "*" }, allowed: false, severity: "fatal" }],
};
createFileComposition({
  filesRules: [
    {
      filePattern: ["src/**", ["**/*.ts", "!**/*.d.ts"]],
      allowOnlySpecifiedSelectors: { fileRoot: false, error: { class: "No classes." } },
      rootSelectorsLimits: [{ selector: ["type", "interface"], limit: { max: 1 } }],
      rules: [{ selector: { type: "variableExpression", limitTo: "styled" }, scope: "fileExport", positionIndex: 0 }],
    },
    // @ts-expect-error
    { filePattern: "*", rules: [{ selector: "method" }] },
    // @ts-expect-error
    { filePattern: "*", rule: [] },
  ],
});
`;

test("the types for other tools' files accept good code and refuse mistakes", () => {
  const file = join(makeTree({ "uses.ts": USES }), "uses.ts");
  const program = ts.createProgram([file], {
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    module: ts.ModuleKind.Preserve,
    lib: ["lib.es2023.d.ts"],
    types: [],
  });
  const problems = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});
