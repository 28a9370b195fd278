import * as v from "valibot";
import { basename, dirname } from "../../support/paths.ts";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { esExports } from "./es-exports.ts";

export default defineKind({
  summary: "A file with one export has the name of that export.",
  why: "When the file and its export have the same name, you can find the code from either name. It also shows when someone renames only one of the two.",
  description:
    "`user.service.ts` may export `user` or `UserService`, because the parts of a file name after a dot are optional. For an index file, " +
    "the rule uses the name of its folder. If a file exports a value, its exported types do not count.\n\n" +
    "For a default export, the rule uses the name of the declaration. Anonymous default exports and re-exports are not checked. Only ES " +
    "exports are read, not `module.exports` or `export =`. Vue, Svelte and Astro files are not checked.",
  isOnlyForJavaScript: true,
  paths: "optional",
  options: {
    exact: described(
      "Require exactly the same name. By default, letter case, `-` and `_` are ignored, so `user-card.ts` may export `UserCard`.",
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
      help: `Rename the export, or rename the ${holder} with \`espalier mv\`.`,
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
