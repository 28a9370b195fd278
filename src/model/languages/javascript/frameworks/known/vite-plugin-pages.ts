import type { Framework } from "../framework.ts";
import { VITE_CONFIG } from "./vite.ts";

export default {
  name: "vite-plugin-pages",
  title: "vite-plugin-pages",
  packages: ["vite-plugin-pages"],
  configs: [{ ...VITE_CONFIG, externals: ["vite-plugin-pages().moduleId"] }],
  settings: {
    pages: {
      key: ["dirs", "dirs.dir", "pagesDir"].map((key) => `vite-plugin-pages().${key}`),
      default: "src/pages",
    },
  },
  entries: [
    { what: "page", in: "<pages>", files: "**/*.{vue,md,mdx,<js>}", url: { from: "file", skips: ["index"] } },
  ],
  names: [{ in: "<pages>", files: "**/{\\[*,_*,index.*}" }],
  virtual: [
    "~{,react-,solid-}pages",
    "virtual:generated-pages",
    "virtual:generated-pages-react",
    "pages-generated",
  ],
} satisfies Framework;
