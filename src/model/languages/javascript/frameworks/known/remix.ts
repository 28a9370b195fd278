import type { Framework } from "../framework.ts";
import { VITE_CONFIG } from "./vite.ts";

/** A trailing `_` only opts out of a layout, and brackets escape a character. */
export const FLAT_ROUTES = {
  skips: ["_*", "index"],
  splitsAtDots: true,
  rewrites: [
    ["_$", ""],
    [String.raw`\[(.*?)\]`, "$1"],
  ],
} as const;

/** With these, a file at any depth may be a route. */
const NESTED_ROUTES = [
  "{remix-flat-routes,react-router-auto-routes,@remix-run/v1-route-convention}@*",
  "@remix-run/dev@{,^,~}1.*",
];

export default {
  name: "remix",
  title: "Remix",
  // React Router has the same file routes through these packages.
  packages: ["@remix-run/dev", "remix-flat-routes", "react-router-auto-routes"],
  configs: [
    { files: "remix.config.<js>", entries: ["server"] },
    { files: "react-router.config.<js>", isShared: true },
    // The option `routes` names files from the app's folder.
    { files: "remix.config.<js>", base: "<app>" },
    { ...VITE_CONFIG, base: "<app>" },
  ],
  settings: { app: { key: ["appDirectory", "@remix-run/dev().appDirectory"], default: ["app", "src/app"] } },
  entries: [
    { what: "root file", in: "<app>", files: "{root,entry.client,entry.server}.<js>" },
    {
      what: "route",
      in: "<app>/routes",
      files: "*/{route,index}.<js>",
      url: { ...FLAT_ROUTES, from: "folder" },
    },
    {
      what: "route",
      in: "<app>/routes",
      files: ["**/*.{<js>,md,mdx}", "!**/*.{server,client}.*", "!**/+*/**"],
      url: { ...FLAT_ROUTES, from: "file" },
      when: { dependsOn: NESTED_ROUTES },
    },
    {
      what: "route",
      in: "<app>/routes",
      files: ["*.{<js>,md,mdx}", "!*.{server,client}.*"],
      url: { ...FLAT_ROUTES, from: "file" },
    },
    { what: "route config", in: "<app>", files: "routes.<js>", namesEntries: true },
  ],
  names: [{ in: "<app>", files: ["**/.{client,server}", "routes/**/*{$,_,(,\\[,+}*"] }],
  aliases: { "~": "<app>" },
  virtual: ["virtual:remix/server-build"],
  generated: [{ files: ["build/**", "public/build/**"] }],
  public: "public",
} satisfies Framework;
