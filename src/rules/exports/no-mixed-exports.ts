import * as v from "valibot";
import { abridged, listed } from "../../support/text.ts";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { esExports } from "./es-exports.ts";

export default defineKind({
  summary: "A file with a default export has no named exports.",
  why: "When a file has both forms of export, a reader must open the file to know which form to import. Tools also convert such files to CommonJS in different ways.",
  description:
    "Only ES exports are read, not `module.exports` or `export =`. Vue, Svelte and Astro files are not checked.",
  isOnlyForJavaScript: true,
  paths: "optional",
  options: {
    type_exports: described(
      "With `allow`, a file with a default export may also export types by name.",
      v.optional(v.picklist(["allow", "deny"]), "allow"),
    ),
  },
  examples: [
    {
      rule: { paths: "src/**" },
      good: { "src/Card.tsx": "export type Props = {};\nexport default function Card() {}\n" },
      bad: { "src/Card.tsx": "export const width = 80;\nexport default function Card() {}\n" },
    },
  ],
  checkFile({ path }, { project, options }) {
    const file = esExports(project, path);
    const counted =
      file?.exports.filter(({ typeOnly }) => !typeOnly || options.type_exports === "deny") ?? [];
    const byDefault = file?.exports.find(({ name }) => name === "default");
    const names = [...new Set(counted.map(({ name }) => name))].filter((name) => name !== "default");
    if (!file || !byDefault || names.length === 0) return undefined;
    const shown = abridged(
      names.map((name) => `\`${name}\``),
      3,
    );
    return {
      ...file.at(byDefault.span),
      message: `The file has a default export, and also exports ${listed(shown, "and")}`,
      help: "Export everything by name, or move the named exports to another file.",
    };
  },
});
