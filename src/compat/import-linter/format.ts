import { join } from "node:path";
import { readText } from "../../support/documents/read.ts";
import type { ForeignFormat } from "../translator.ts";

const OWN_NAME = ".importlinter";

/** In the order in which import-linter tries them. */
const NAMES = ["setup.cfg", OWN_NAME, "pyproject.toml"];

const INI_SECTION = /^[ \t]*\[importlinter[\]:]/m;

/** The header of a table, or a dotted key. */
const TOML_TABLE = /^[ \t]*\[*[ \t]*["']?tool["']?[ \t]*\.[ \t]*["']?importlinter["']?[ \t]*[\].=]/m;

export const format: ForeignFormat = {
  tool: "import-linter",
  find(folder, names) {
    const name = NAMES.find((each) => names.has(each) && hasSection(join(folder, each)));
    // `.importlinter` has no other purpose, so it counts even without the section. The translator then
    // reports the error.
    return name === undefined && !names.has(OWN_NAME) ? undefined : join(folder, name ?? OWN_NAME);
  },
  recognizesText: (text) => INI_SECTION.test(text) || TOML_TABLE.test(text),
  isSecondary: true,
  onlyWarnsBesideOthers: true,
  load: () => import("./translate.ts"),
};

function hasSection(file: string): boolean {
  try {
    return (file.endsWith(".toml") ? TOML_TABLE : INI_SECTION).test(readText(file));
  } catch {
    // Many tools share these files, so an unreadable file must not stop the run.
    return false;
  }
}
