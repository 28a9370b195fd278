import type { Framework } from "../framework.ts";
import { VITE_CONFIG } from "./vite.ts";

const option = (key: string): string[] => [`unplugin-vue-router().${key}`, `vue-router/vite().${key}`];

export default {
  name: "vue-router",
  title: "Vue Router",
  packages: ["unplugin-vue-router"],
  configs: [{ ...VITE_CONFIG, mentions: "vue-router/vite" }],
  settings: {
    pages: { key: [...option("routesFolder"), ...option("routesFolder.src")], default: "src/pages" },
  },
  entries: [
    {
      what: "page",
      in: "<pages>",
      files: "**/*.{vue,md}",
      url: { from: "file", skips: ["index", "(*)"], splitsAtDots: true },
    },
  ],
  names: [{ in: "<pages>", files: "**/{*\\[*,(*,index.*}" }],
  virtual: ["vue-router/auto{,-routes}"],
} satisfies Framework;
