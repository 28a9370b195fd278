import type { Framework } from "../framework.ts";

export default {
  name: "unocss",
  title: "UnoCSS",
  packages: ["unocss", "@unocss/*"],
  configs: [{ files: ["uno.config.<js>", "unocss.config.<js>"], paths: ["content.filesystem"] }],
  virtual: [
    "uno{,:*}.css",
    "virtual:uno.css",
    "virtual:uno:*.css",
    "virtual:unocss-devtools",
    "@unocss/reset/*",
  ],
} satisfies Framework;
