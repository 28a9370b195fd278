import type { Framework } from "../framework.ts";

export default {
  name: "netlify",
  title: "Netlify",
  packages: ["@netlify/functions", "@netlify/edge-functions"],
  configs: [{ files: "netlify.toml", entries: ["plugins.package"] }],
  settings: {
    functions: { key: ["functions.directory", "build.functions"], default: "netlify/functions" },
    edge: { key: "build.edge_functions", default: "netlify/edge-functions" },
  },
  entries: [{ what: "function", in: ["<functions>", "<edge>"], files: "{,*/}*.<js>" }],
} satisfies Framework;
