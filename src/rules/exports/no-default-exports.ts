import { defineKind } from "../../kind/kind.ts";
import { esExports } from "./es-exports.ts";

export default defineKind({
  summary: "Files export by name, never by default.",
  description:
    "Only ES exports are read, not `module.exports` or `export =`. Vue, Svelte and Astro files are exempt. " +
    "Leave out of `paths` whatever else a tool loads by its default export, such as routes, stories and " +
    "config files.",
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
      help: "Export it by name, so that every importer calls it the same.",
    };
  },
});
