import { basename, stem } from "../../../../support/paths.ts";
import type { Project } from "../../../project/project.ts";
import { nameDictatedBy } from "./named-files.ts";
import { isToolFolderName } from "../../../project/roles.ts";

/** The files that Python and Java find by name. */
const LANGUAGE_FILE = /^(?:__\w+__\.pyi?|(?:package|module)-info\.java)$/;

const LOCALE_FOLDER = /(?:^|\/)(?:i18n|l10n|lang|langs|languages|_?locales?|translations|messages)\//;
const LOCALE_TAG = /^[a-z]{2,3}(?:[-_](?:[A-Z][a-z]{3}|[A-Za-z]{2}|\d{3})){1,2}$/;

/** Whether a framework, a tool, a language or a standard chose the name of a file or folder. */
export function isDictatedName(project: Project, path: string): boolean {
  const isFolder = project.tree.hasFolder(path);
  const name = basename(path);
  return (
    (isFolder ? isToolFolderName(name) : LANGUAGE_FILE.test(name)) ||
    (LOCALE_TAG.test(stem(name)) && LOCALE_FOLDER.test(path)) ||
    nameDictatedBy(project, path, isFolder) !== undefined
  );
}
