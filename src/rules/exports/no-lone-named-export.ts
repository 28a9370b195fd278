import { esExports } from "./es-exports.ts";
import { defineKind } from "../../kind/kind.ts";

export default defineKind({
  summary: "A file that exports one value exports it by default.",
  description: "Types do not count, and a file with `export *` is not judged.",
  isOnlyForJavaScript: true,
  paths: "optional",
  options: {},
  examples: [
    {
      rule: { paths: "src/**" },
      good: { "src/Card.tsx": "export default function Card() {}\n" },
      bad: { "src/Card.tsx": "export function Card() {}\n" },
    },
  ],
  checkFile({ path }, { project }) {
    const file = esExports(project, path);
    const [lone, ...others] = file?.exports.filter(({ typeOnly }) => !typeOnly) ?? [];
    if (!file || !lone || lone.name === "default" || lone.name === "*") return undefined;
    if (others.some(({ name }) => name !== lone.name)) return undefined;
    return {
      ...file.at(lone.span),
      message: `\`${lone.name}\` is the only export, but not the default one`,
      help: "Export it by default.",
      context: { name: lone.name },
    };
  },
});
