import type { Framework } from "../framework.ts";

export default {
  name: "unplugin-icons",
  title: "unplugin-icons",
  packages: ["unplugin-icons"],
  virtual: ["~icons/**", "virtual:icons/**"],
} satisfies Framework;
