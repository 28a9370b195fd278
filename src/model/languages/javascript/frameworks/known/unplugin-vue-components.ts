import type { Framework } from "../framework.ts";
import { VITE_CONFIG } from "./vite.ts";

const option = (key: string): string => `unplugin-vue-components().${key}`;

export default {
  name: "unplugin-vue-components",
  title: "unplugin-vue-components",
  packages: ["unplugin-vue-components"],
  configs: [{ ...VITE_CONFIG, outputs: [option("dts")] }],
  settings: { components: { key: [option("dirs"), option("globs")], default: "src/components" } },
  components: [
    {
      in: "<components>",
      files: "**/*.{vue,md,tsx,jsx}",
      pathPrefix: { key: option("directoryAsNamespace"), default: false },
      prefixKey: option("prefix"),
    },
  ],
} satisfies Framework;
