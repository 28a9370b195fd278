import { defineKind } from "../../kind/kind.ts";
import { esExports } from "./es-exports.ts";

export default defineKind({
  summary: "Files use named exports, and no default export.",
  why: "Each importer chooses its own name for a default export, so one thing gets several names. A named export is easier to search for and to rename.",
  description:
    "Only ES exports are read, not `module.exports` or `export =`. Vue, Svelte and Astro files are not checked. Use `paths` to exclude " +
    "other files that must have a default export, such as routes, stories and config files.",
  isOnlyForJavaScript: true,
  paths: "optional",
  options: {},
  examples: [
    {
      rule: { paths: "src/**" },
      good: { "src/cart.ts": "export function cart() {}\n" },
      bad: { "src/cart.ts": "export default function cart() {}\n" },
    },
  ],
  checkFile({ path }, { project }) {
    const file = esExports(project, path);
    const found = file?.exports.find(({ name }) => name === "default");
    if (!file || !found) return undefined;
    return {
      ...file.at(found.span),
      message: "Default exports are not allowed",
      help: "Use a named export, so that every importer uses the same name.",
    };
  },
});
