// Checks whether declarations can be moved out of a file, or into it.
import { extname } from "../../../../../support/paths.ts";
import type { Project } from "../../../../project/project.ts";
import type { DeclarationMove } from "../../../declaration-move.ts";
import { importsOf } from "../../imports.ts";
import { writtenExportsOf } from "../../read/exports/record.ts";
import { isComponentFile, isDeclarationFile, SCRIPT_EXTENSION } from "../../source-files.ts";
import { companionsOf } from "../companions.ts";
import { Refused } from "./refused.ts";
import { type TopLevel, topLevelOf } from "./top-level.ts";

/**
 * The top level of a source file or of an existing target file. Throws `Refused` if the file is not suitable.
 */
export function movableFile(project: Project, path: string, move: DeclarationMove): TopLevel {
  const refuse = (reason: string): Refused => new Refused(move, `${path} ${reason}`);
  if (!project.tree.hasFile(path))
    throw refuse(project.tree.hasFolder(path) ? "is a folder, and not a file" : "does not exist");
  checkFileName(path, move);
  const top = topLevelOf(project, path);
  if (!top) throw refuse("has a syntax error, or cannot be read");

  const isModule = top.parts.some(({ statement }) => /^(?:Import|Export)/.test(statement.type));
  const isCommonJs =
    writtenExportsOf(project, path)?.some(({ system }) => system === "commonjs") ||
    (!isModule && importsOf(project, path).some(({ form }) => form === "require"));
  if (isCommonJs) throw refuse("is CommonJS, and declarations move only between ES modules");
  if (!isModule && top.parts.some(({ role }) => role !== "directive"))
    throw refuse("has no import or export, so its names are global");
  const callsEval = top.parts.some(({ references }) =>
    references.some(({ name, key }) => name === "eval" && key === "callee"),
  );
  if (callsEval) throw refuse("calls `eval`, which can use any of its names");
  const twin = companionsOf(project, path).find(
    (each) => SCRIPT_EXTENSION.test(each.path) && !each.path.includes("__mocks__/"),
  );
  if (twin) throw refuse(`must have the same exports as ${twin.path}`);
  return top;
}

export function checkFileName(path: string, move: DeclarationMove): void {
  const refuse = (reason: string): Refused => new Refused(move, `${path} ${reason}`);
  if (isComponentFile(path)) throw refuse("is a component, and declarations move only between scripts");
  if (!SCRIPT_EXTENSION.test(path)) throw refuse("is not the name of a JavaScript or TypeScript file");
  if (extname(path) === ".cjs") throw refuse("is CommonJS, and declarations move only between ES modules");
  if (path === move.to && isDeclarationFile(path) !== isDeclarationFile(move.from))
    throw refuse(`and ${move.from} must both be declaration files, or neither`);
}
