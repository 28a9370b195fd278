import { defineKind } from "../../kind/kind.ts";
import { isIndexFile } from "../../model/project/roles.ts";
import { exportedNames, exportsOf, originOf } from "../../model/languages/javascript/exports.ts";
import type { Project } from "../../model/project/project.ts";
import { basename, dirname } from "../../support/paths.ts";
import { abridged, listed } from "../../support/text.ts";

const NAMED_IN_MESSAGE = 3;

export default defineKind({
  summary: "An index file exports something that has its folder's name.",
  why: "A reader who imports from `Button/` expects to get `Button`. This rule finds a folder or an export that was renamed without the other.",
  description:
    "The rule follows re-exports and `export *`. For a default export, it uses the name of the declaration. These files always pass: a file " +
    "with an anonymous default export, a file that exports nothing, and a file that re-exports a whole package.",
  isOnlyForJavaScript: true,
  paths: "optional",
  options: {},
  examples: [
    {
      rule: { paths: "src/components/*/*" },
      good: {
        "src/components/Dial/index.ts": 'export * from "./parts";\n',
        "src/components/Dial/parts.tsx": "export function Dial() {}\nexport function Needle() {}\n",
      },
      bad: {
        "src/components/Dial/index.ts": 'export { Knob } from "./Knob";\n',
        "src/components/Dial/Knob.tsx": "export function Knob() {}\n",
      },
    },
  ],
  *check({ project, files }) {
    for (const path of files.filter((file) => isIndexFile(file))) {
      const folder = basename(dirname(path));
      if (folder === "" || exportsOf(project, path)?.stars.some(({ to }) => to === undefined)) continue;
      const names = [...exportedNames(project, path)].map((name) =>
        name === "default" ? (defaultName(project, path) ?? folder) : name,
      );
      if (names.length === 0 || names.includes(folder)) continue;
      const shown = abridged(
        [...new Set(names)].map((name) => `\`${name}\``),
        NAMED_IN_MESSAGE,
      );
      yield {
        path,
        message: `the folder is named \`${folder}\`, but this file exports only ${listed(shown, "and")}`,
        help: "Rename the export, or rename the folder with `espalier mv`.",
      };
    }
  },
});

function defaultName(project: Project, path: string): string | undefined {
  const origin = originOf(project, path, "default");
  if (!origin || origin.name === "*") return undefined;
  if (origin.name !== "default") return origin.name;
  return exportsOf(project, origin.file)?.named.find(({ name }) => name === "default")?.local;
}
