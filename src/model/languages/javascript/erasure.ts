// Which imports are still there when the program runs.
import { getOrCreate } from "../../../support/collections.ts";
import { escapeRegex } from "../../../support/text.ts";
import { type NameUses, nameUses } from "./syntax/name-uses.ts";
import { scriptOf } from "./read/script.ts";
import { isDeclarationFile } from "../../languages/javascript/source-files.ts";
import { syntaxTree } from "./syntax/syntax.ts";
import { perFile } from "../../project/derivation.ts";
import type { Project } from "../../project/project.ts";
import { storedFact } from "../../project/stored-facts.ts";
import { likelyOriginOf } from "./exports.ts";
import { type ImportedName, importedNames } from "./read/names.ts";
import type { Import, ImportFilter } from "../import.ts";
import { resolverOf } from "./resolve/resolver.ts";

const TYPESCRIPT = /\.(?:[cm]?ts|tsx)$/;
/** `import type` and `export type`, but not the import of a default export that is called `type`. */
const TYPE_STATEMENT = /^(?:import|export)\s+type\b(?!\s*(?:,|from\s*["']))/;

/** A test that reads no source. It accepts every import that runs, and some that `runs` will turn down. */
export function mayRun(project: Project): ImportFilter {
  const resolver = resolverOf(project);
  return ({ from, typeOnly, form }) => {
    if (!typeOnly) return !(from.endsWith("ts") && isDeclarationFile(from));
    return (
      form !== "import-type" && resolver.tsconfigOf(from)?.keepsImports === true && !isDeclarationFile(from)
    );
  };
}

/** The compiler drops an import that nothing uses, but the next edit may use it, and a bundler may keep it. */
type UnusedNames = "run" | "are erased";

/** Whether an import that `mayRun` accepts is in the compiler's output. It may parse the importer. */
export function runs(project: Project, edge: Import, unused: UnusedNames = "run"): boolean {
  const { from, typeOnly, keywordStart, start } = edge;
  // What is left of `import { type A }` is `import {}`, which loads the file.
  if (typeOnly) return !TYPE_STATEMENT.test(project.text(from)?.slice(keywordStart, start) ?? "");
  return (
    resolverOf(project).tsconfigOf(from)?.keepsImports === true || !takesOnlyTypes(project, edge, unused)
  );
}

/** Whether the names of an import are used only as types. */
export function takesOnlyTypes(project: Project, edge: Import, unused: UnusedNames = "run"): boolean {
  const { from, form } = edge;
  if (form === "require" || form === "dynamic") return false;
  const text = project.text(from) ?? "";
  const isVue = from.endsWith(".vue") && scriptOf(from, text).language !== "jsx";
  if (!isVue && !TYPESCRIPT.test(from)) return false;

  const names = importedNames(project, edge).filter(({ typeOnly }) => !typeOnly);
  if (names.length === 0) return false;
  const tsconfig = resolverOf(project).tsconfigOf(from);
  // A compiler that sees one file at a time cannot know that a name which is passed on is a type.
  const passesOnType = (name: ImportedName): boolean =>
    !tsconfig?.isolatedModules && isType(project, edge, name);
  if (form === "export-from") return names.every(passesOnType);

  const locals = names.map(({ local = "" }) => local);
  if (locals.some((local) => isPlainlyValue(text, local, edge.end))) return false;
  if (isVue && locals.some((local) => isInTemplate(from, text, local))) return false;
  const uses = usesIn(project, from);
  return names.every((name) => {
    const { local = "" } = name;
    if (!uses || uses.asValues.includes(local)) return false;
    if (uses.exported.includes(local)) return passesOnType(name);
    if (tsconfig?.emitsDecoratorMetadata && uses.inMetadata.includes(local))
      return isType(project, edge, name);
    return unused === "are erased" || uses.asTypes.includes(local);
  });
}

const VALUE_BEFORE =
  /(?:\b(?:new|instanceof|return|await|case|throw|yield) +|\b(?:const|let) [\w$]+ = |\bclass [\w$]+ extends |[=!]== |&& |\|\| |\?\? |=\{|<\/|[ (]!)$/;
const VALUE_AFTER =
  /^(?:(?:\??\.[\w$]+)*(?:<[\w$, ]+>)?\(|\s+[\w-]+=["{]|\s*\/>|(?:\.[\w$]+)* (?:[=!]==|&&|\|\||\?\?|[-+*/] ))/;
/** A line on which a name may stand in a comment, in a string or in a signature. */
const NOT_PLAIN_CODE = /\/\/|\/\*|^\s*\*|["'`]|\.$|\b(?:typeof|as|satisfies) $|\bdeclare /;

/** Most names are called, constructed or rendered somewhere, which spares the parser. */
function isPlainlyValue(text: string, name: string, start: number): boolean {
  for (let at = text.indexOf(name, start); at >= 0; at = text.indexOf(name, at + name.length)) {
    const end = at + name.length;
    if (/[\w$]/.test(text[at - 1]!) || /[\w$]/.test(text[end] ?? "")) continue;
    const before = text.slice(Math.max(text.lastIndexOf("\n", at) + 1, at - 200), at);
    if (NOT_PLAIN_CODE.test(before)) continue;
    if (VALUE_BEFORE.test(before) || VALUE_AFTER.test(text.slice(end, end + 80))) return true;
  }
  return false;
}

/** A template spells `UserCard` also as `user-card`, and `vFocus` as `v-focus`. */
function isInTemplate(path: string, text: string, name: string): boolean {
  const { code } = scriptOf(path, text);
  const spelling = new RegExp(
    String.raw`(?<![\w$])${escapeRegex(name).replace(/\B(?=[A-Z])/g, "-?")}(?![\w$])`,
    "gi",
  );
  return [...text.matchAll(spelling)].some(({ index }) => code[index] !== text[index]);
}

/** Whether the imported file, or the one that it has the name from, declares no value of that name. */
function isType(project: Project, { to }: Import, { imported }: ImportedName): boolean {
  if (to === undefined || imported === "*" || !project.tree.hasFile(to)) return false;
  return likelyOriginOf(project, to, imported)?.typeOnly ?? false;
}

const usesByFile = perFile<NameUses | undefined>();

function usesIn(project: Project, path: string): NameUses | undefined {
  return getOrCreate(project.derive(usesByFile), path, () =>
    storedFact(project, "name-uses", path, () => {
      const tree = syntaxTree(project, path);
      return tree && nameUses(tree.program);
    }),
  );
}
