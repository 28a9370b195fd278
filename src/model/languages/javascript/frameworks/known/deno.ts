import type { Framework } from "../framework.ts";

export default {
  name: "deno",
  title: "Deno",
  configs: [
    {
      files: ["deno.json", "deno.jsonc"],
      entries: ["exports", "exports.*", "deploy.entrypoint"],
      paths: ["importMap", "workspace"],
    },
  ],
  entries: [
    { what: "entry", files: "{main,mod}.<js>" },
    { what: "test", files: "**/{*_test,test,*_bench,bench}.<js>", isForTests: true },
  ],
  names: [{ files: "**/*_{test,bench}.<js>" }],
} satisfies Framework;
