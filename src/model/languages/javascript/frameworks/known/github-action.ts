import type { Framework } from "../framework.ts";

export default {
  name: "github-action",
  title: "GitHub Action",
  configs: [{ files: "action.{yml,yaml}", entries: ["runs.main", "runs.pre", "runs.post"] }],
} satisfies Framework;
