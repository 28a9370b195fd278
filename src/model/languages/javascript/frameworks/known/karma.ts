import type { Framework } from "../framework.ts";

export default {
  name: "karma",
  title: "Karma",
  isForTests: true,
  packages: ["karma"],
  configs: [{ files: "karma.{,*.}conf{,ig}.<js>", base: "<base>", entries: ["files", "files.pattern"] }],
  settings: { base: { key: "basePath", default: "." } },
} satisfies Framework;
