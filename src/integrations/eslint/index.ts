import { resolve } from "node:path";
import type { ESLint, Linter, Rule, SourceCode } from "eslint";
import { packageVersion } from "../../support/package-root.ts";
import { LineIndex, type Position } from "../../support/positions.ts";
import { Bridge } from "./bridge.ts";
import { definitions } from "./definitions.ts";
import type { LintProblem, LintRequest } from "./messages.ts";

/** All the rules share one bridge, so that they share one import graph. */
const bridge = new Bridge();

function createRule(name: LintRequest["rule"]): Rule.RuleModule {
  const { description, schema, optionsFromSettings } = definitions[name];
  return {
    meta: {
      type: "problem",
      docs: { description },
      fixable: "code",
      hasSuggestions: true,
      schema: [schema],
      messages: { finding: "{{message}}", fix: "{{description}}" },
    },
    // The work is done here and not in a visitor, because the text is all it needs, in any language.
    create(context) {
      const { cwd, filename, physicalFilename, sourceCode, settings } = context;
      // Skip a code block that an ESLint processor extracted from a file.
      if (filename !== physicalFilename || filename.startsWith("<")) return {};
      const options =
        (context.options[0] as LintRequest["options"] | undefined) ?? optionsFromSettings?.(settings) ?? {};
      const answer = bridge.ask({
        rule: name,
        options,
        cwd,
        file: resolve(cwd, filename),
        text: sourceCode.text,
      });
      if ("error" in answer) {
        const message = `espalier: ${answer.error}`;
        throw Object.assign(new Error(message), { stack: answer.stack ?? message });
      }
      for (const notice of answer.notices) process.emitWarning(notice, "espalier");
      const locate = locator(sourceCode);
      for (const problem of answer.problems) context.report(toReport(problem, locate));
      return {};
    },
  };
}

type Locator = (position: Position) => { line: number; column: number };

/**
 * In JavaScript, ESLint also ends a line at U+2028 and U+2029. In other languages it counts lines as espalier
 * does.
 */
function locator(sourceCode: SourceCode): Locator {
  const lines = /[\u2028\u2029]/.test(sourceCode.text) ? new LineIndex(sourceCode.text) : undefined;
  return lines && sourceCode.lines?.length > lines.lineCount
    ? (position) => sourceCode.getLocFromIndex(lines.offset(position))
    : ({ line, column }) => ({ line, column: column - 1 });
}

function toReport({ message, start, end, fix }: LintProblem, at: Locator): Rule.ReportDescriptor {
  const report = {
    messageId: "finding",
    data: { message },
    loc: end ? { start: at(start), end: at(end) } : at(start),
  };
  if (!fix) return report;
  const apply = (): Rule.Fix[] =>
    fix.edits.map((edit) => ({ range: [edit.start, edit.end], text: edit.text }));
  if (!fix.unsafe) return { ...report, fix: apply };
  return { ...report, suggest: [{ messageId: "fix", data: { description: fix.description }, fix: apply }] };
}

const names = Object.keys(definitions) as LintRequest["rule"][];
const recommended: Linter.Config = { name: "espalier/recommended", rules: { "espalier/check": "error" } };

const plugin: ESLint.Plugin & { configs: { recommended: Linter.Config } } = {
  meta: { name: "espalier", namespace: "espalier", version: packageVersion() },
  rules: Object.fromEntries(names.map((name) => [name, createRule(name)])),
  configs: { recommended },
};
recommended.plugins = { espalier: plugin };

export default plugin;

// With these, a config for eslint-plugin-project-structure needs only its import changed.
export { plugin as projectStructurePlugin };
export { parser as projectStructureParser } from "./parser.ts";
export { createFileComposition, createFolderStructure, createIndependentModules } from "./option-helpers.ts";
