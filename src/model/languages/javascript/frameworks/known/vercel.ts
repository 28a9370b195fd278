import type { Framework } from "../framework.ts";

export default {
  name: "vercel",
  title: "Vercel",
  packages: ["@vercel/node"],
  configs: [{ files: "vercel.json", entries: ["builds.src"] }],
  entries: [
    {
      what: "function",
      in: "api",
      files: ["**/*.<js>", "!**/_*", "!**/_*/**"],
      url: { from: "file", skips: ["index"], prefix: "/api" },
    },
    { what: "middleware", files: "middleware.<js>" },
  ],
  names: [{ in: "api", files: "**/{\\[*,_*}" }],
} satisfies Framework;
