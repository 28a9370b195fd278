import type { Framework } from "../framework.ts";

export default {
  name: "eleventy",
  title: "Eleventy",
  packages: ["@11ty/eleventy"],
  configs: [{ files: ["eleventy.config.<js>", ".eleventy.js"] }],
  settings: {
    input: { key: "dir.input", default: "." },
    data: { key: "dir.data", base: "<input>", default: "_data" },
  },
  entries: [
    { what: "data file", in: "<data>", files: "**/*.<js>" },
    // The input folder may also be set by a flag, a method or a named export.
    { what: "data file", files: "**/{_data/**/*,*.11tydata}.<js>" },
    { what: "template", files: "**/*.11ty.<js>" },
  ],
} satisfies Framework;
