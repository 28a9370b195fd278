import type { Framework } from "../framework.ts";
import { VITE_CONFIG } from "./vite.ts";

const option = (key: string): string => `@fresh/plugin-vite().${key}`;

export default {
  name: "fresh",
  title: "Fresh",
  packages: ["$fresh/", "@fresh/*"],
  configs: [
    { files: ["fresh.config.<js>", "fresh.gen.ts"] },
    { ...VITE_CONFIG, mentions: "@fresh/plugin-vite", entries: ["serverEntry", "clientEntry"].map(option) },
  ],
  settings: {
    routes: { key: option("routeDir"), default: "routes" },
    islands: { key: option("islandsDir"), default: "islands" },
    static: { key: option("staticDir"), default: "static" },
  },
  entries: [
    { what: "wrapper", in: "<routes>", files: "**/_{app,layout,middleware,404,500,error}.<js>" },
    {
      what: "route",
      in: "<routes>",
      files: ["**/*.<js>", "!**/(_*)/**", "!**/*_test.*"],
      url: { from: "file", skips: ["index", "(*)"] },
    },
    { what: "island", in: "<islands>", files: "**/*.<js>" },
    { what: "island", in: "<routes>", files: "**/(_islands)/*.<js>" },
    { what: "root file", files: "{main,dev,client}.<js>" },
  ],
  names: [{ in: "<routes>", files: "**/{*\\[*,(*),index.*}" }],
  generated: [{ files: ["_fresh/**", "fresh.gen.ts"] }],
  public: "<static>",
} satisfies Framework;
