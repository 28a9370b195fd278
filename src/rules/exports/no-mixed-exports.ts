import * as v from "valibot";
import { abridged, listed } from "../../support/text.ts";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { esExports } from "./es-exports.ts";

export default defineKind({
  summary: "A file with a default export has no named ones.",
  description:
    "Only ES exports are read, not `module.exports` or `export =`. Vue, Svelte and Astro files are exempt.",
  isOnlyForJavaScript: true,
  paths: "optional",
  options: {
    type_exports: described(
      "With `allow`, named types may stand beside a default export.",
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
      message: `The default export stands beside ${listed(shown, "and")}`,
      help: "Export everything by name, or move the named exports to another file.",
    };
  },
});
