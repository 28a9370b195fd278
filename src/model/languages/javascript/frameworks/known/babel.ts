import type { Framework } from "../framework.ts";

export default {
  name: "babel",
  title: "Babel",
  packages: ["@babel/core"],
  configs: [
    {
      files: ["babel.config.{<js>,json}", ".babelrc{,.json,.<js>}"],
      manifestKey: "babel",
      roots: ["plugins.root", "env.*.plugins.root"],
      aliases: ["plugins.alias", "env.*.plugins.alias"],
    },
  ],
} satisfies Framework;
