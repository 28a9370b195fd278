// The names of modules in files that are not Python: settings, commands and documents.
import { isInstalledFile } from "../../../project/roles.ts";
import { isCommandFile, NAME_IN_COMMAND } from "../entries/declared.ts";
import { staleNameIn } from "./follow-name.ts";
import type { Outcome } from "./outcome.ts";

/** The settings of packaging, mypy, coverage, pytest and import-linter. */
const SETTINGS_FILE =
  /(?:^|\/)(?:pyproject\.toml|setup\.cfg|(?:tox|pytest|\.?mypy)\.ini|\.importlinter|\.coveragerc)$/;
const OTHER_TEXT =
  /(?:^|\/)(?!CHANGE|HISTORY|NEWS)[^/]*\.(?:mdx?|rst|txt|ya?ml|toml|ini|cfg|conf|ipynb|env[\w.]*)$/i;
const DOTTED_WORD = /(?<![\w./@-])[A-Za-z_]\w*(?:\.\w+)*(?![\w/-])/g;
const FILE_ENDING =
  /^\.(?:py[ixc]?|md|rst|txt|json|ya?ml|toml|cfg|ini|html|css|js|ts|log|db|com|org|io|dev)$/;

/** Under these keys, a word without a dot is the name of a module. */
const KEY_FOR_MODULES =
  /^(?:root_packages?|\w*_?modules?|containers|ancestors|source(?:_pkgs)?|known[-_]first[-_]party|module-name)$/;

export function mayNameModules(path: string): boolean {
  return (isEditable(path) || OTHER_TEXT.test(path)) && !isInstalledFile(path);
}

/** In other files, old names are reported and not rewritten. */
export function isEditable(path: string): boolean {
  return SETTINGS_FILE.test(path) || isCommandFile(path);
}

/** `lastNames` are the names of the moved files and folders. A word that has none of them is not looked at. */
export function followText(outcome: Outcome, lastNames: ReadonlySet<string>): void {
  const { text, names } = outcome;
  const isSettings = SETTINGS_FILE.test(names.path);
  const inCommands = new Set(
    isEditable(names.path)
      ? Array.from(
          text.matchAll(NAME_IN_COMMAND),
          (match) => match.index + match[0].length - (match[1] ?? match[2]!).length,
        )
      : [],
  );
  for (const { 0: word, index: start } of text.matchAll(DOTTED_WORD)) {
    const hasDot = word.includes(".");
    if (
      (!hasDot && !isSettings && !inCommands.has(start)) ||
      !word.split(".").some((name) => lastNames.has(name))
    )
      continue;
    const stale = staleNameIn(outcome, word);
    if (!stale || FILE_ENDING.test(word.slice(stale.name.length))) continue;
    const { name, newName, module } = stale;
    const lead = text.slice(text.lastIndexOf("\n", start) + 1, start);
    const key = isSettings ? keyBefore(text, start) : "";
    const isCertain =
      !/(?:^|\s)[#;]/.test(lead) &&
      (inCommands.has(start) || (isSettings && (hasDot || KEY_FOR_MODULES.test(key))));
    if (isCertain && newName !== undefined)
      outcome.replace({ start, end: start + name.length }, newName, module);
    // A project or a script often has the same name as its package. Such a name is not a reference.
    else if (hasDot || (key !== "name" && key !== "description" && lead.trim() !== "") || key === "layers")
      outcome.listOldName(start, name, module);
  }
}

/** The key of the TOML or INI value that an offset is in. */
function keyBefore(text: string, offset: number): string {
  return (
    text
      .slice(Math.max(offset - 4096, 0), offset)
      .match(/^[\w-]+(?=\s*[=:])/gm)
      ?.at(-1) ?? ""
  );
}
