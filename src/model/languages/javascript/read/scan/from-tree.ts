import type { Node, Program } from "@oxc-project/types";
import { literalText } from "../../syntax/nodes.ts";
import { walkSyntax } from "../../syntax/parser.ts";
import type { ImportedName } from "../../../file-facts.ts";
import type { ImportForm, WrittenImport } from "../../../import.ts";
import type { PlainImport } from "../../../pack-facts.ts";
import { importedNameOf, nameOf } from "../exports/bindings.ts";

export type NamedImport = WrittenImport & Omit<PlainImport, "line" | "column">;

export const WHOLE_FILE: ImportedName = { imported: "*", local: undefined, typeOnly: false };

/** The imports in a syntax tree of `code`, in source order. */
export function importsInTree(program: Program, code: string): NamedImport[] {
  const imports: NamedImport[] = [];
  walkSyntax(program, (node) => {
    const [form, source, names = []] = importAt(node) ?? [];
    const specifier = literalText(source);
    if (!form || !source || specifier === undefined) return;
    // The compiler does not treat a literal in extra parentheses as an import either.
    if (/\(\s*\(\s*$/.test(code.slice(node.start, source.start))) return;
    const isTypeStatement = isMarked(node);
    imports.push({
      specifier,
      form,
      typeOnly: isTypeStatement || (names.length > 0 && names.every(({ typeOnly }) => typeOnly)),
      keywordStart: node.start,
      start: source.start + 1,
      end: source.end - 1,
      names,
      isTypeStatement,
    });
  });
  return imports.sort((a, b) => a.start - b.start);
}

function isMarked(node: Node): boolean {
  return "importKind" in node
    ? node.importKind === "type"
    : "exportKind" in node && node.exportKind === "type";
}

function importAt(node: Node): [ImportForm, source: Node | null | undefined, ImportedName[]] | undefined {
  const named = (imported: string, local: string | undefined, entry = node): ImportedName => {
    return { imported, local, typeOnly: isMarked(node) || isMarked(entry) };
  };
  switch (node.type) {
    case "ImportDeclaration": {
      const names = node.specifiers.map((each) => named(importedNameOf(each), each.local.name, each));
      return ["import", node.source, names];
    }
    case "ExportNamedDeclaration": {
      const names = node.specifiers.map((each) => named(nameOf(each.local), nameOf(each.exported), each));
      return ["export-from", node.source, names];
    }
    case "ExportAllDeclaration":
      return ["export-from", node.source, [named("*", node.exported ? nameOf(node.exported) : undefined)]];
    case "ImportExpression":
      return ["dynamic", node.source, [WHOLE_FILE]];
    case "TSImportType": {
      let first = node.qualifier;
      while (first?.type === "TSQualifiedName") first = first.left;
      return [
        "import-type",
        node.source,
        [{ imported: first?.name ?? "*", local: undefined, typeOnly: true }],
      ];
    }
    case "TSImportEqualsDeclaration":
      if (node.moduleReference.type !== "TSExternalModuleReference") return undefined;
      return ["import-equals", node.moduleReference.expression, [named("*", node.id.name)]];
    case "CallExpression": {
      const { callee } = node;
      const isRequire =
        callee.type === "Identifier" && callee.name === "require" && callee.start === node.start;
      const isPlain = node.arguments.length === 1 && !node.optional && !node.typeArguments;
      return isRequire && isPlain ? ["require", node.arguments[0], [WHOLE_FILE]] : undefined;
    }
    default:
      return undefined;
  }
}
