// The names that a file uses from the files that it loads without an import. A load uses every name, unless
// its syntax shows which names it uses.
import {
  AUTO_IMPORT,
  AUTO_IMPORTED_COMPONENT,
  autoImportsIn,
  namesOfDefault,
} from "../languages/javascript/auto-imported.ts";
import { usage } from "../languages/javascript/entries/usage.ts";
import { MOCK } from "../languages/javascript/read/loads/callees.ts";
import { JSDOC_TYPE, REFERENCE_DIRECTIVE } from "../languages/javascript/read/loads/comments.ts";
import { isSourceFile } from "../languages/javascript/source-files.ts";
import { passingText } from "../languages/paths/readers.ts";
import type { Use } from "../languages/usage.ts";
import { concludedAbout } from "../project/conclusions.ts";
import type { Project } from "../project/project.ts";
import type { Taking } from "./taking.ts";

/** These calls only name the file. Others, such as `vi.importActual` and `proxyquire`, return its exports. */
const REPLACING_CALL = /\.\s*(?:mock|doMock|unmock|doUnmock|dontMock|unstable_mockModule|module)\(\s*.$/;
const MEMBER_OF_IMPORT = /^.\s*\)\s*\.([\w$]+)/;
const IMPORT_TAG = /@import\b([^@'"]*)\bfrom[\s*]+.$/;

export function takingsOfLoads(project: Project, from: string): Taking[] {
  const loads = usage.loadsOf(project, from);
  if (loads.length === 0) return [];
  return concludedAbout(project, "takings of loads", from, () => takingsOf(project, from, loads));
}

function takingsOf(project: Project, from: string, loads: readonly Use[]): Taking[] {
  let text: string | undefined;
  const readText = (): string => (text ??= passingText(project, from));
  const takings = loads
    .filter(({ via }) => via !== AUTO_IMPORT)
    .map((load): Taking => {
      const { to, via, start } = load;
      return { from, to, names: isSourceFile(to) ? namesOf(load, readText) : [], via, start };
    });
  return takings.length < loads.length ? [...takings, ...autoImported(project, from)] : takings;
}

function namesOf({ via, start, specifier }: Use, text: () => string): string[] | undefined {
  if (via === REFERENCE_DIRECTIVE) return [];
  if (via === AUTO_IMPORTED_COMPONENT) return ["default"];
  if (via === MOCK)
    return REPLACING_CALL.test(text().slice(Math.max(0, start - 200), start)) ? [] : undefined;
  if (via !== JSDOC_TYPE) return undefined;
  const clause = IMPORT_TAG.exec(text().slice(text().lastIndexOf("@", start), start))?.[1];
  if (clause !== undefined)
    return namesInClause(clause.replace(/^\s*\*/gm, (star, at) => (at > 0 ? "" : star)));
  const member = MEMBER_OF_IMPORT.exec(text().slice(start + specifier.length))?.[1];
  return member === undefined ? undefined : [member];
}

/** `Main, { A, B as C }` gives `default`, `A` and `B`. */
function namesInClause(clause: string): string[] | undefined {
  if (/\bas\b/.test(clause.replace(/\{[^]*/, ""))) return undefined;
  const names = Array.from(clause.matchAll(/[{,]\s*([\w$]+)/g), ([, name]) => name!);
  return /^\s*\{/.test(clause) ? names : ["default", ...names];
}

function autoImported(project: Project, from: string): Taking[] {
  return autoImportsIn(project, from).flatMap(({ name, to, start, isComponent }) => {
    const names = namesOfDefault(to).includes(name) ? [name, "default"] : [name];
    return isComponent ? [] : { from, to, names, via: AUTO_IMPORT, start };
  });
}
