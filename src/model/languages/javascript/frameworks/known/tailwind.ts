import type { Framework } from "../framework.ts";

export default {
  name: "tailwind",
  title: "Tailwind CSS",
  packages: ["tailwindcss"],
  configs: [{ files: "tailwind.config.<js>", paths: ["content", "content.files", "purge"] }],
} satisfies Framework;
