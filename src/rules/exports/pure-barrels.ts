import type { Node } from "@oxc-project/types";
import * as v from "valibot";
import { plural } from "../../support/text.ts";
import type { Finding } from "../../kind/finding.ts";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { parsedFile } from "../../kind/parsed-file.ts";
import { isForwarding } from "../../analysis/barrels/forwarding.ts";
import { indexPattern, matchesIndexPattern } from "./index-files.ts";

export default defineKind({
  summary: "Index files contain only re-exports.",
  why: "Code in an index file is hard to find. That code also often imports the files that the index file re-exports, which leads to cycles.",
  description:
    'An import of a name that is exported later in the file counts as a re-export. `module.exports = require("./x")` also counts. ' +
    'Directives such as `"use client"` are allowed.',
  isOnlyForJavaScript: true,
  paths: "optional",
  options: {
    export_star: described(
      "With `deny`, `export *` is forbidden, and the barrel must list every name. `export * as name` is still allowed.",
      v.optional(v.picklist(["allow", "deny"]), "allow"),
    ),
    index_pattern: indexPattern,
  },
  examples: [
    {
      rule: { paths: "src/*/**", export_star: "deny" },
      good: { "src/cart/index.ts": 'export { total } from "./total";\n' },
      bad: { "src/cart/index.ts": 'export * from "./total";\nexport const limit = 10;\n' },
    },
  ],
  checkFile({ path }, { project, options }) {
    const file = matchesIndexPattern(path, options.index_pattern) ? parsedFile(project, path) : undefined;
    if (!file) return undefined;
    const findings: Finding[] = [];
    const statements: readonly Node[] = file.tree.program.body;
    const [stray, ...others] = statements.filter((statement) => !isForwarding(statement));
    if (stray) {
      const more = others.length === 0 ? "" : `, like ${plural(others.length, "other")} below`;
      findings.push({
        ...file.at(stray),
        message: `This statement in a barrel is not a re-export${more}`,
        help: "Move the code to a file of its own, and re-export it from here.",
        identity: { subject: "code" },
      });
    }
    for (const statement of options.export_star === "deny" ? statements : []) {
      if (statement.type !== "ExportAllDeclaration" || statement.exported) continue;
      findings.push({
        ...file.at(statement),
        message: `\`export *\` makes everything in \`${statement.source.value}\` public`,
        help: "List the names that outside code may use.",
        identity: { subject: "export *" },
      });
    }
    return findings;
  },
});
