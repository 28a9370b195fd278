import type { Format } from "./format.ts";

/** The output formats of `check`. The first is the default. */
export const formats = {
  human: () => import("./human.ts"),
  json: () => import("./json.ts"),
  sarif: () => import("./sarif.ts"),
  github: () => import("./github.ts"),
  gitlab: () => import("./gitlab.ts"),
  junit: () => import("./junit.ts"),
  checkstyle: () => import("./checkstyle.ts"),
  markdown: () => import("./markdown.ts"),
  agent: () => import("./agent.ts"),
} satisfies Record<string, () => Promise<{ default: Format }>>;

export const formatAliases = new Map([
  ["pretty", "human"],
  ["text", "human"],
  ["agentic", "agent"],
  ["ai", "agent"],
  ["github-actions", "github"],
  ["gitlab-codequality", "gitlab"],
  ["code-quality", "gitlab"],
  ["junit-xml", "junit"],
  ["md", "markdown"],
]);
