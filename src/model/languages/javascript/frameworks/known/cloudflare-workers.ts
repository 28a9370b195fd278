import type { Framework } from "../framework.ts";

export default {
  name: "cloudflare-workers",
  title: "Cloudflare Workers",
  packages: ["wrangler"],
  configs: [
    {
      files: "wrangler.{toml,json,jsonc}",
      entries: ["main", "env.*.main"],
      paths: ["assets.directory", "site.bucket", "d1_databases.migrations_dir"],
      aliases: ["alias"],
    },
  ],
  entries: [
    { what: "Pages middleware", in: "functions", files: "**/_middleware.<js>" },
    { what: "Pages function", in: "functions", files: "**/*.<js>", url: { from: "file", skips: ["index"] } },
  ],
  names: [
    { in: "functions", files: "**/\\[*" },
    { files: ["**/_{headers,redirects,routes.json,worker.js}", "migrations/[0-9]*"] },
  ],
  virtual: ["__STATIC_CONTENT_MANIFEST"],
  generated: [{ files: "worker-configuration{,.d.ts}" }],
} satisfies Framework;
