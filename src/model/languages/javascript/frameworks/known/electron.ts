import type { Framework } from "../framework.ts";

const PROCESSES = ["main", "preload", "renderer"];
const inEach = (...keys: string[]): string[] =>
  PROCESSES.flatMap((part) => keys.map((key) => `${part}.${key}`));
const onEachPlatform = (...keys: string[]): string[] =>
  ["", "mac.", "mas.", "win.", "linux."].flatMap((platform) => keys.map((key) => platform + key));

export default {
  name: "electron",
  title: "Electron",
  packages: ["electron", "electron-vite", "electron-builder", "@electron-forge/cli"],
  configs: [
    {
      files: "electron.vite.config.<js>",
      entries: inEach("build.*.input", "build.*.input.*", "build.lib.entry"),
      aliases: inEach("resolve.alias"),
    },
    { files: "forge.config.<js>", entries: ["plugins.config.build.entry", "plugins.config.*.config"] },
    {
      files: "electron-builder.{json,json5,yml,yaml,toml,<js>}",
      manifestKey: "build",
      sharesManifestKey: true,
      paths: [
        "directories.app",
        "directories.output",
        ...onEachPlatform("icon", "entitlements", "entitlementsInherit"),
        ...onEachPlatform("files", "extraResources", "extraFiles").flatMap((key) => [key, `${key}.from`]),
      ],
      entries: ["beforePack", "afterPack", "afterSign", "afterAllArtifactBuild", "beforeBuild"],
    },
  ],
  settings: { resources: { key: "directories.buildResources", default: "build" } },
  entries: [
    {
      what: "build resource",
      in: "<resources>",
      files: [
        "{icon,background}{,@2x}.{png,ico,icns,tiff}",
        "icons/*.png",
        "installer.nsh",
        "entitlements.*.plist",
      ],
      when: { dependsOn: ["electron-builder@*"] },
    },
    {
      what: "process",
      in: ["src", "electron"],
      files: ["{main,preload}{,/index,/main,/preload}.<js>", "renderer/index.html"],
    },
    { what: "preload script", files: "preload.<js>" },
  ],
  public: "src/renderer/public",
} satisfies Framework;
