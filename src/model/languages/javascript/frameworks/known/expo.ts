import type { Framework } from "../framework.ts";

export default {
  name: "expo",
  title: "Expo",
  packages: ["expo"],
  configs: [
    {
      files: ["app.json", "app.config.<js>"],
      isShared: true,
      entries: ["expo.entryPoint", "expo.plugins", "plugins"],
      paths: [
        "expo.icon",
        "expo.splash.image",
        ...["fonts", "assets", "sounds"].flatMap((key) => [`expo.plugins.${key}`, `plugins.${key}`]),
      ],
    },
  ],
  entries: [{ what: "root file", files: ["App{,.ios,.android,.native,.web}.<js>", "app.plugin.<js>"] }],
  virtual: ["@expo/{vector-icons,config,config-plugins,metro-config}{,/**}", "expo-modules-core"],
  generated: [{ files: [".expo/**", "expo-env{,.d.ts}"] }],
  public: "public",
} satisfies Framework;
