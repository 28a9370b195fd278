import type { Framework } from "../framework.ts";

export default {
  name: "vue-i18n",
  title: "Vue I18n",
  packages: ["@intlify/{unplugin,vite-plugin}-vue-i18n"],
  virtual: ["@intlify/{unplugin,vite-plugin}-vue-i18n/messages"],
} satisfies Framework;
