import type { Node, Program } from "@oxc-project/types";
import { literalText } from "../../syntax/nodes.ts";
import { walkSyntax } from "../../syntax/parser.ts";
import type { ImportForm, WrittenImport } from "../../../import.ts";

/** The imports in a syntax tree of `code`, in source order. */
export function importsInTree(program: Program, code: string): WrittenImport[] {
  const imports: WrittenImport[] = [];
  const add = (
    form: ImportForm,
    typeOnly: boolean,
    keywordStart: number,
    source: Node | null | undefined,
  ): void => {
    const specifier = source ? literalText(source) : undefined;
    // A parenthesised literal is no import to the compiler either.
    if (!source || specifier === undefined || /\(\s*\(\s*$/.test(code.slice(keywordStart, source.start)))
      return;
    imports.push({ specifier, form, typeOnly, keywordStart, start: source.start + 1, end: source.end - 1 });
  };

  walkSyntax(program, (node) => {
    switch (node.type) {
      case "ImportDeclaration": {
        const marked = all(
          node.specifiers,
          (name) => name.type === "ImportSpecifier" && name.importKind === "type",
        );
        return add("import", node.importKind === "type" || marked, node.start, node.source);
      }
      case "ExportNamedDeclaration": {
        const marked = all(node.specifiers, (name) => name.exportKind === "type");
        return add("export-from", node.exportKind === "type" || marked, node.start, node.source);
      }
      case "ExportAllDeclaration":
        return add("export-from", node.exportKind === "type", node.start, node.source);
      case "ImportExpression":
        return add("dynamic", false, node.start, node.source);
      case "TSImportType":
        return add("import-type", true, node.start, node.source);
      case "TSImportEqualsDeclaration":
        if (node.moduleReference.type !== "TSExternalModuleReference") return;
        return add("import-equals", node.importKind === "type", node.start, node.moduleReference.expression);
      case "CallExpression": {
        const { callee } = node;
        if (callee.type !== "Identifier" || callee.name !== "require" || callee.start !== node.start) return;
        if (node.arguments.length !== 1 || node.optional || node.typeArguments) return;
        return add("require", false, node.start, node.arguments[0]);
      }
      default:
    }
  });
  return imports.sort((a, b) => a.start - b.start);
}

function all<T>(items: readonly T[], holds: (item: T) => boolean): boolean {
  return items.length > 0 && items.every(holds);
}
