import type { Framework } from "../framework.ts";

const PROCESSES = ["main", "preload", "renderer"];
const inEach = (...keys: string[]): string[] =>
  PROCESSES.flatMap((part) => keys.map((key) => `${part}.${key}`));

export default {
  name: "electron",
  title: "Electron",
  packages: ["electron", "electron-vite", "@electron-forge/cli"],
  configs: [
    {
      files: "electron.vite.config.<js>",
      entries: inEach("build.*.input", "build.*.input.*", "build.lib.entry"),
      aliases: inEach("resolve.alias"),
    },
    { files: "forge.config.<js>", entries: ["plugins.config.build.entry", "plugins.config.*.config"] },
    {
      files: "electron-builder.{json,json5,yml,yaml,toml,<js>}",
      entries: ["beforePack", "afterPack", "afterSign", "afterAllArtifactBuild", "beforeBuild"],
    },
  ],
  entries: [
    {
      what: "process",
      in: ["src", "electron"],
      files: ["{main,preload}{,/index,/main,/preload}.<js>", "renderer/index.html"],
    },
    { what: "preload script", files: "preload.<js>" },
  ],
  public: "src/renderer/public",
} satisfies Framework;
