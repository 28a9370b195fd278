import type { Framework } from "../framework.ts";
import { VITE_CONFIG } from "./vite.ts";

const url = { skips: ["_*", "index"], splitsAtDots: true } as const;

export default {
  name: "remix",
  title: "Remix",
  // React Router has the same file routes through these packages.
  packages: ["@remix-run/dev", "remix-flat-routes", "react-router-auto-routes"],
  configs: [
    { files: "remix.config.<js>", entries: ["server"] },
    { files: "react-router.config.<js>", isShared: true },
    VITE_CONFIG,
  ],
  settings: { app: { key: ["appDirectory", "@remix-run/dev().appDirectory"], default: ["app", "src/app"] } },
  entries: [
    { what: "root file", in: "<app>", files: "{root,entry.client,entry.server}.<js>" },
    { what: "route", in: "<app>/routes", files: "*/{route,index}.<js>", url: { ...url, from: "folder" } },
    {
      what: "route",
      in: "<app>/routes",
      files: ["**/*.{<js>,md,mdx}", "!**/*.{server,client}.*", "!**/+*/**"],
      url: { ...url, from: "file" },
    },
  ],
  names: [{ in: "<app>", files: ["**/.{client,server}", "routes/**/*{$,_,(,\\[,+}*"] }],
  aliases: { "~": "<app>" },
  virtual: ["virtual:remix/server-build"],
  generated: [{ files: ["build/**", "public/build/**"] }],
  public: "public",
} satisfies Framework;
