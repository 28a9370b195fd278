import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { agentsSection, directivesOf, withSection } from "../../report/agents-md.ts";
import { printable } from "../../report/style.ts";
import { environmentOf, ruleApplies } from "../../config/conditions.ts";
import type { Workspace } from "../../engine/workspace.ts";
import { decode, detectEncoding, encode } from "../../support/encoding.ts";
import { describeError, UserError } from "../../support/errors.ts";
import { defineCommand } from "../command.ts";
import { absoluteArgument } from "../targets.ts";
import type { Rule } from "../../kind/kind.ts";

export default defineCommand({
  usage: "",
  description:
    "Writes the active rules as a section for AGENTS.md, or any other file that coding agents read.",
  arity: [0, 0],
  flags: {
    output: { type: "string", value: "FILE", help: "Write to this file instead of printing" },
    inline: { type: "boolean", help: "Keep the file, and replace only the section between its markers" },
    "section-title": { type: "string", value: "TITLE", help: "The section's heading" },
    "include-info": { type: "boolean", help: "Include the rules of level info" },
  },
  formats: ["markdown", "human", "json"],
  async run({ flags, format, host, openWorkspace, print, printNotices }) {
    const { output, inline, "section-title": title = "Repository rules" } = flags;
    if (inline && output === undefined) throw new UserError("`--inline` needs `--output`");
    if (inline && format === "json") throw new UserError("`--inline` writes Markdown, not JSON");
    const workspace = await openWorkspace();
    printNotices(workspace.config.notices);

    const rules = await rulesInForce(workspace);
    const includeInfo = flags["include-info"] === true;
    const directives = directivesOf(rules, includeInfo);
    const { SOURCE_DATE_EPOCH } = host.env;
    const generated_at = new Date(SOURCE_DATE_EPOCH ? Number(SOURCE_DATE_EPOCH) * 1000 : Date.now());
    const report = { schema_version: 1, format: "agents-md", section_title: title, generated_at, directives };
    const text =
      format === "json" ? JSON.stringify(report, undefined, 2) : agentsSection(rules, includeInfo, title);
    if (output === undefined) print(text);
    else {
      const changed = update(absoluteArgument(host.cwd, output), (old) =>
        inline ? withSection(old, text) : `${text}\n`,
      );
      if (!flags.quiet)
        host.stderr.write(`${printable(output)} ${changed ? "was written" : "is up to date"}.\n`);
    }
    return 0;
  },
});

/**
 * A preset's `when` tests the type of project, so it is evaluated here. A `when` that the user wrote is quoted
 * in the output.
 */
async function rulesInForce({ config, project, rules }: Workspace): Promise<Rule[]> {
  const environment = await environmentOf(config, project, false);
  const kept: Rule[] = [];
  for (const rule of rules) {
    if (!rule.spec.inherited) kept.push(rule);
    else if ((await ruleApplies(rule, environment)) === true) kept.push({ ...rule, when: undefined });
  }
  return kept;
}

/** Keeps the file's encoding, and leaves it untouched if nothing changes. */
function update(file: string, change: (text: string) => string): boolean {
  try {
    const before = existsSync(file) ? readFileSync(file) : Buffer.alloc(0);
    const after = encode(change(decode(before)), detectEncoding(before));
    if (!after) throw new UserError("the new text has characters that the file's encoding cannot store");
    if (after.equals(before)) return false;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, after);
    return true;
  } catch (cause) {
    const help = cause instanceof UserError ? cause.help : undefined;
    throw new UserError(`the file was not written: ${describeError(cause)}`, {
      location: { file },
      help,
      cause,
    });
  }
}
