import type { Framework } from "../framework.ts";

const NO_PART_OF_URL = String.raw`(?:\+api|\.(?:web|ios|android|native))$`;

export default {
  name: "expo-router",
  title: "Expo Router",
  packages: ["expo-router"],
  configs: [{ files: ["app.json", "app.config.<js>"], isShared: true }],
  settings: { app: { key: ["expo.plugins.root", "plugins.root"], firstOf: ["src/app", "app"] } },
  entries: [
    {
      what: "layout",
      in: "<app>",
      files: "**/{_layout,+html,+not-found,+native-intent,+middleware}{,.*}.<js>",
    },
    {
      what: "route",
      in: "<app>",
      files: "**/*.<js>",
      url: { from: "file", skips: ["index", "(*)"], rewrites: [[NO_PART_OF_URL, ""]] },
    },
  ],
  names: [{ in: "<app>", files: "**/{\\[*,(*),*+api.*,index.*}" }],
} satisfies Framework;
