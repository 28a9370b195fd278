import type { Framework } from "../framework.ts";
import { VITE_CONFIG } from "./vite.ts";

const PLUGINS = ["@tanstack/router-plugin", "@tanstack/router-vite-plugin"];
const option = (key: string): string[] => [key, ...PLUGINS.map((plugin) => `${plugin}().${key}`)];

export default {
  name: "tanstack-router",
  title: "TanStack Router",
  packages: [
    ...PLUGINS,
    "@tanstack/{react,solid,vue}-{router,start}",
    "@tanstack/router-cli",
    "@tanstack/start",
  ],
  configs: [
    { files: "tsr.config.json", entries: ["virtualRouteConfig"], outputs: ["generatedRouteTree"] },
    { ...VITE_CONFIG, entries: option("virtualRouteConfig"), outputs: option("generatedRouteTree") },
  ],
  settings: {
    source: { key: "@tanstack/react-start().srcDirectory", firstOf: ["src", "app"] },
    routes: { key: option("routesDirectory"), default: "<source>/routes" },
  },
  entries: [
    {
      what: "route",
      in: "<routes>",
      files: ["**/*.{<js>,vue}", "!**/-*", "!**/-*/**"],
      url: { from: "file", skips: ["_*", "(*)", "index", "route", "lazy"], splitsAtDots: true },
    },
    { what: "root file", in: "<source>", files: "{routeTree.gen,router,start,client,server,ssr}.<js>" },
  ],
  names: [{ in: "<routes>", files: "**/{*$*,_*,-*,(*),*_,*_.*,*\\[*,index.*,route.*}" }],
  generated: [{ files: "**/routeTree.gen{,.ts,.js}" }],
} satisfies Framework;
