// Decides which imports still exist when the program runs, and which the compiler erases.
import { escapeRegex } from "../../../support/text.ts";
import { type NameUses, nameUses } from "./syntax/name-uses.ts";
import { scriptOf } from "./read/script.ts";
import { isDeclarationFile, TYPESCRIPT_EXTENSION } from "./source-files.ts";
import { syntaxTree } from "./syntax/syntax.ts";
import type { Project } from "../../project/project.ts";
import { originOf } from "./exports.ts";
import type { Import, ImportFilter } from "../import.ts";
import { resolverOf } from "./resolve/resolver.ts";
import { type Fact, factOf } from "../../project/facts.ts";
import type { ImportedName } from "../file-facts.ts";
import { importedNames, placeInFacts } from "./imports.ts";

/** A quick filter that parses nothing. It accepts every import that runs, and also some that `runs` rejects. */
export function mayRun(project: Project): ImportFilter {
  return (edge) => {
    if (isDeclarationFile(edge.from)) return false;
    if (!edge.typeOnly) return true;
    const [facts, index] = placeInFacts(project, edge) ?? [];
    if (!facts || edge.form === "import-type" || facts.isTypeStatementAt(index!)) return false;
    // With `verbatimModuleSyntax`, `import { type A }` compiles to `import {}`, which still loads the file.
    return keepsImports(project, edge);
  };
}

function keepsImports(project: Project, { from }: Import): boolean {
  return resolverOf(project).tsconfigOf(from)?.keepsImports === true;
}

/** The compiler drops an import that nothing uses, but the next edit may use it, and a bundler may keep it. */
type UnusedNames = "run" | "are erased";

/** Whether an import that `mayRun` accepts is in the compiler's output. It may parse the importer. */
export function runs(project: Project, edge: Import, unused: UnusedNames = "run"): boolean {
  return (
    edge.typeOnly ||
    isSurelyValue(project, edge) ||
    keepsImports(project, edge) ||
    !takesOnlyTypes(project, edge, unused)
  );
}

function isSurelyValue(project: Project, edge: Import): boolean {
  const [facts, index] = placeInFacts(project, edge) ?? [];
  return facts?.isSurelyValueAt(index!) ?? false;
}

/** Whether the names of an import are used only as types. */
export function takesOnlyTypes(project: Project, edge: Import, unused: UnusedNames = "run"): boolean {
  const { from, form } = edge;
  if (form === "require" || form === "dynamic" || isSurelyValue(project, edge)) return false;
  const vueText = from.endsWith(".vue") ? project.text(from) : undefined;
  const isVue = vueText !== undefined && scriptOf(from, vueText).language !== "jsx";
  if (!isVue && !TYPESCRIPT_EXTENSION.test(from)) return false;

  const names = importedNames(project, edge).filter(({ typeOnly }) => !typeOnly);
  if (names.length === 0) return false;
  const tsconfig = resolverOf(project).tsconfigOf(from);
  // A compiler that sees one file at a time cannot know that a re-exported name is a type.
  const passesOnType = (name: ImportedName): boolean =>
    !tsconfig?.isolatedModules && isType(project, edge, name);
  if (form === "export-from") return names.every(passesOnType);

  if (isVue && names.some(({ local = "" }) => isInTemplate(from, vueText, local))) return false;
  const uses = factOf(project, usesOfNames, from);
  return names.every((name) => {
    const { local = "" } = name;
    if (!uses || uses.asValues.includes(local)) return false;
    if (uses.exported.includes(local)) return passesOnType(name);
    if (tsconfig?.emitsDecoratorMetadata && uses.inMetadata.includes(local))
      return isType(project, edge, name);
    return unused === "are erased" || uses.asTypes.includes(local);
  });
}

/** A template may write `UserCard` as `user-card`, and `vFocus` as `v-focus`. */
function isInTemplate(path: string, text: string, name: string): boolean {
  const { code } = scriptOf(path, text);
  const spelling = new RegExp(
    String.raw`(?<![\w$])${escapeRegex(name).replace(/\B(?=[A-Z])/g, "-?")}(?![\w$])`,
    "gi",
  );
  return [...text.matchAll(spelling)].some(({ index }) => code[index] !== text[index]);
}

/** Whether the name is only a type in the imported file, or in the file that it is re-exported from. */
function isType(project: Project, { to }: Import, { imported }: ImportedName): boolean {
  if (to === undefined || imported === "*" || !project.tree.hasFile(to)) return false;
  return originOf(project, to, imported)?.typeOnly ?? false;
}

const usesOfNames: Fact<NameUses> = {
  name: "uses of names",
  find(project, path) {
    const tree = syntaxTree(project, path);
    return tree && nameUses(tree.program);
  },
};
