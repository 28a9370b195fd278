import type { Framework } from "../framework.ts";

const inEveryEnvironment = (...keys: string[]): string[] => keys.flatMap((key) => [key, `env.*.${key}`]);

export default {
  name: "cloudflare-workers",
  title: "Cloudflare Workers",
  packages: ["wrangler"],
  configs: [
    {
      files: "wrangler.{toml,json,jsonc}",
      entries: ["main", "env.*.main"],
      paths: [
        "pages_build_output_dir",
        ...inEveryEnvironment(
          "assets.directory",
          "site.bucket",
          "containers.image",
          "containers.image_build_context",
        ),
      ],
      aliases: ["alias"],
    },
  ],
  settings: {
    migrations: {
      key: inEveryEnvironment("d1_databases.migrations_dir"),
      default: "migrations",
      keepsDefault: true,
    },
  },
  entries: [
    ...inEveryEnvironment("d1_databases").map((has) => ({
      what: "D1 migration",
      in: "<migrations>",
      files: "*.sql",
      when: { has },
    })),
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
