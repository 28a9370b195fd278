import * as v from "valibot";
import { basename, dirname } from "../../support/paths.ts";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { esExports } from "./es-exports.ts";

export default defineKind({
  summary: "A file with one export is named after it.",
  description:
    "Types do not count beside a value. An index file goes by its folder's name. Dotted parts of a file's " +
    "name are optional: `user.service.ts` may export `user` or `UserService`. A default export goes by its " +
    "name inside the file; anonymous ones and re-exports are not judged. Only ES exports are read, not " +
    "`module.exports` or `export =`. Vue, Svelte and Astro files are exempt.",
  isOnlyForJavaScript: true,
  paths: "optional",
  options: {
    exact: described(
      "Compare letter for letter. Otherwise case, `-` and `_` are ignored: `user-card.ts` may export `UserCard`.",
      v.optional(v.boolean(), false),
    ),
  },
  examples: [
    {
      rule: { paths: "src/**" },
      good: { "src/format-price.ts": "export function formatPrice() {}\n" },
      bad: { "src/helpers.ts": "export function formatPrice() {}\n" },
    },
  ],
  checkFile({ path }, { project, options }) {
    const file = esExports(project, path);
    if (!file) return undefined;
    const values = file.exports.filter(({ typeOnly }) => !typeOnly);
    const [lone, ...others] = values.length > 0 ? values : file.exports;
    if (!lone || lone.forwarded || others.some(({ name }) => name !== lone.name)) return undefined;

    const exported = lone.name === "default" ? lone.local : lone.name;
    const parts = basename(path).split(".").slice(0, -1);
    const isIndex = parts[0] === "index";
    if (isIndex) parts[0] = basename(dirname(path));
    if (exported === undefined || parts[0] === "") return undefined;

    const spelling = options.exact ? (name: string) => name : lettersOf;
    const accepted = parts.map((_, last) => spelling(parts.slice(0, last + 1).join("")));
    if (accepted.includes(spelling(exported))) return undefined;
    const holder = isIndex ? "folder" : "file";
    return {
      ...file.at(lone.span),
      message: `The only export is \`${exported}\`, but the ${holder} is named \`${parts[0]}\``,
      help: `Rename the export, or the ${holder} with \`espalier mv\`.`,
      context: { name: exported },
    };
  },
});

function lettersOf(name: string): string {
  return name
    .normalize("NFC")
    .replace(/[^\p{L}\p{N}]/gu, "")
    .toLowerCase();
}
