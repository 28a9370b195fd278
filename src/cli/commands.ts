import type { Command } from "./command.ts";

interface Listing {
  summary: string;
  load(): Promise<{ default: Command }>;
  /**
   * Set for a command that was added after the first release. In that release, `espalier diff` checked the path
   * `diff`. If such a path exists, it is still checked, unless one of the command's own flags is given. The
   * value is an example of such flags, which the notice shows.
   */
  insteadOfPath?: string;
}

const command = (summary: string, load: Listing["load"]): Listing => ({ summary, load });

/** In the order of the help. Each loads on first use. */
export const commands = new Map<string, Listing>(
  Object.entries({
    check: command(
      "Check the repository against its rules (the default)",
      () => import("./commands/check.ts"),
    ),
    fix: command("Fix the findings that can be fixed safely", () => import("./commands/fix.ts")),
    mv: command("Move files or folders, and update the references to them", () => import("./commands/mv.ts")),
    restructure: command(
      "Move each file under the file that imports it",
      () => import("./commands/restructure.ts"),
    ),
    scaffold: command(
      "Create the folders and files that the rules require",
      () => import("./commands/scaffold.ts"),
    ),
    undo: command("Revert the last change that espalier made", () => import("./commands/undo.ts")),
    init: command(
      "Write a config with the rules that the code already follows",
      () => import("./commands/init.ts"),
    ),
    suggest: command("Propose more rules for an existing config", () => import("./commands/suggest.ts")),
    migrate: command("Convert other tools' configs to espalier.yml", () => import("./commands/migrate.ts")),
    baseline: command(
      "Record the current findings, so that only new findings fail",
      () => import("./commands/baseline.ts"),
    ),
    diff: {
      ...command("Show what a change does to the architecture", () => import("./commands/diff.ts")),
      insteadOfPath: "--base HEAD",
    },
    report: {
      ...command("Count all findings, and show their main causes", () => import("./commands/report.ts")),
      insteadOfPath: "--by rule",
    },
    graph: command("Print or draw the import graph", () => import("./commands/graph.ts")),
    why: command(
      "Show the rules and imports of a file, or how two files are connected",
      () => import("./commands/why.ts"),
    ),
    list: command("List the active rules", () => import("./commands/list.ts")),
    explain: command("Describe a rule, a kind or a preset", () => import("./commands/explain.ts")),
    facts: command(
      "Show the facts that `when` conditions use, and the detected frameworks",
      () => import("./commands/facts.ts"),
    ),
    "validate-config": command(
      "Check that the config is valid",
      () => import("./commands/validate-config.ts"),
    ),
    "export-agents-md": command(
      "Write the rules as guidance for coding agents",
      () => import("./commands/export-agents-md.ts"),
    ),
    lsp: command("Run the language server", () => import("./commands/lsp.ts")),
  }),
);
