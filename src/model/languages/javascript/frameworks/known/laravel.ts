import type { Framework } from "../framework.ts";

export default {
  name: "laravel",
  title: "Laravel",
  packages: ["laravel-vite-plugin"],
  aliases: { "@": "resources/js" },
  // Composer installs into `vendor`, and Wayfinder writes the other folders.
  generated: [{ files: ["vendor/**", "resources/js/{actions,routes,wayfinder}{,/**}"] }],
  public: "public",
} satisfies Framework;
