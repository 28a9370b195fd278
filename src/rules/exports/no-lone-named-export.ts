import { esExports } from "./es-exports.ts";
import { defineKind } from "../../kind/kind.ts";

export default defineKind({
  summary: "A file that exports only one value uses a default export.",
  why: "In a project that has one component or function in each file, a default export shows what the file is for, and all such files are imported in the same way.",
  description: "Types do not count, and a file with `export *` is not checked.",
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
      help: "Make it the default export.",
      context: { name: lone.name },
    };
  },
});
