import { capitalize, composed, type NameCase, toCase, uncapitalize } from "./name-case.ts";
import { basename, dirname, toSlashes } from "../paths.ts";

/** The location of a name, for placeholders such as `{ParentName}`. */
export interface NameContext {
  /** The path of the folder that contains the entry. */
  folder: string;
  /** The name of the root folder. */
  rootName: string;
  /** The entry's own name; for a file, without its last extension. */
  self?: string;
}

export interface Reference {
  toSelf: boolean;
  resolve(around: NameContext): string;
}

const CASED_FORMS = new Map<string, [target: string, NameCase]>(
  ["parent", "self"].flatMap((target): [string, [string, NameCase]][] => [
    [`${target}Name`, [target, "camelCase"]],
    [`${capitalize(target)}Name`, [target, "PascalCase"]],
    [`${target}-name`, [target, "kebab-case"]],
    [`${target}_name`, [target, "snake_case"]],
    [`${target.toUpperCase()}_NAME`, [target, "SCREAMING_SNAKE_CASE"]],
  ]),
);

export const REFERENCE_NAMES = ["parent", "self", ...CASED_FORMS.keys()];

/** Parses the text between the braces: `ParentName`, `self`, `parent.parent`, `parent|capitalize`. */
export function parseReference(token: string): Reference | undefined {
  const cased = CASED_FORMS.get(token);
  const plain = /^(self|parent(?:\.parent)*)(?:\|(capitalize|uncapitalize))?$/.exec(token);
  const target = cased?.[0] ?? plain?.[1];
  if (target === undefined) return undefined;

  const convert = (name: string): string => {
    if (cased) return name.replace(/[^.]+/g, (part) => toCase(part, cased[1], { keepAcronyms: true }));
    if (plain?.[2] === undefined) return name;
    return plain[2] === "capitalize" ? capitalize(name) : uncapitalize(name);
  };
  const toSelf = target === "self";
  const levelsUp = target.split(".").length - 1;
  return {
    toSelf,
    resolve: (around) => convert(composed(toSelf ? (around.self ?? "") : folderName(around, levelsUp))),
  };
}

function folderName({ folder, rootName }: NameContext, levelsUp: number): string {
  for (; levelsUp > 0; levelsUp--) {
    if (folder === "") return "";
    folder = dirname(folder);
  }
  return folder === "" ? rootName : basename(folder);
}

/** Fills in `{{ParentName}}` and similar placeholders. Other text in double braces is not changed. */
export function fillTemplate(template: string, around: NameContext): string {
  return template.replace(
    /\{\{([\w.|-]+)\}\}/g,
    (text, token: string) => parseReference(token)?.resolve(around) ?? text,
  );
}

export function surroundingsOf(project: { root: string }, folder: string, self?: string): NameContext {
  return { folder, rootName: basename(toSlashes(project.root)), self };
}
