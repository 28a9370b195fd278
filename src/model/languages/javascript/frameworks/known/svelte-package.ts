import type { Framework } from "../framework.ts";

export default {
  name: "svelte-package",
  title: "svelte-package",
  packages: ["@sveltejs/package"],
  entries: [{ what: "entry", in: "src/lib", files: "index.<js>" }],
} satisfies Framework;
