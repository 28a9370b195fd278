import type { Command } from "./command.ts";

interface Listing {
  summary: string;
  load(): Promise<{ default: Command }>;
  /**
   * For a command that is newer than the first release, in which this word checked the path of that name. Where such a
   * path exists it still does, unless a flag of the command is given. These flags give the command's usual behaviour.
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
    fix: command("Repair what can be repaired safely", () => import("./commands/fix.ts")),
    mv: command("Move files or folders, and update the references to them", () => import("./commands/mv.ts")),
    restructure: command("Place each file by who imports it", () => import("./commands/restructure.ts")),
    scaffold: command(
      "Create the folders and files that the rules require",
      () => import("./commands/scaffold.ts"),
    ),
    undo: command("Take back the last change", () => import("./commands/undo.ts")),
    init: command("Write a config from what the code already does", () => import("./commands/init.ts")),
    suggest: command("Propose more rules for an existing config", () => import("./commands/suggest.ts")),
    migrate: command("Turn other tools' configs into espalier.yml", () => import("./commands/migrate.ts")),
    baseline: command(
      "Record today's findings, so that only new ones fail",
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
    why: command("Show what applies to a file, or how two are connected", () => import("./commands/why.ts")),
    list: command("List the rules in force", () => import("./commands/list.ts")),
    explain: command("Describe a rule, a kind or a preset", () => import("./commands/explain.ts")),
    facts: command("Show the value of each fact", () => import("./commands/facts.ts")),
    "validate-config": command("Check the config alone", () => import("./commands/validate-config.ts")),
    "export-agents-md": command(
      "Write the rules as guidance for coding agents",
      () => import("./commands/export-agents-md.ts"),
    ),
    lsp: command("Run the language server", () => import("./commands/lsp.ts")),
  }),
);
