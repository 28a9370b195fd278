import type { Framework } from "../framework.ts";

export default {
  name: "eve",
  title: "eve",
  packages: ["eve"],
  settings: { agents: { default: ["agent", "agent/subagents/*", "agent/subagents/*/subagents/*"] } },
  entries: [
    {
      what: "definition",
      in: "<agents>",
      files: [
        "{agent,instructions,instrumentation,sandbox,sandbox/sandbox}.<js>",
        "{channels,connections,hooks,instructions,schedules,skills,tools,sandbox/workspace}/**/*.<js>",
      ],
    },
    { what: "evaluation", in: "evals", files: "**/*.eval.<js>", isForTests: true },
  ],
  // A file's name is the name of its tool.
  names: [{ in: "<agents>", files: "tools/*" }],
  generated: [{ files: ".eve/**" }],
} satisfies Framework;
