import type { Framework } from "../framework.ts";

export default {
  name: "unplugin-fonts",
  title: "unplugin-fonts",
  packages: ["unplugin-fonts"],
  virtual: ["unfonts.css"],
} satisfies Framework;
