import type { ExportDefaultDeclarationKind, ExportNamedDeclaration, Node } from "@oxc-project/types";
import { declaredNames } from "../../syntax/declared-names.ts";
import { dottedName } from "../../syntax/nodes.ts";
import { bindingOf, type Bindings, isType, nameOf, takenFrom } from "./bindings.ts";
import { OWN_VALUE, spanOf, type WrittenExport } from "../../../written-export.ts";

const ES = { system: "es", forwarded: false } as const;
const FORWARDED = { system: "es", forwarded: true } as const;

export function esExportsIn(statement: Node, bindings: Bindings): WrittenExport[] {
  switch (statement.type) {
    case "ExportDefaultDeclaration": {
      const { declaration, start } = statement;
      const binding = isType(declaration) ? { typeOnly: true } : bindingOf(declaration, bindings);
      const span = { start, end: declaration.start };
      return [{ ...ES, ...binding, name: "default", local: localName(declaration), span }];
    }
    case "ExportAllDeclaration": {
      const { exported, source, exportKind } = statement;
      const name = exported ? nameOf(exported) : "*";
      return [
        { ...FORWARDED, ...takenFrom(source, "*", exportKind === "type"), name, span: spanOf(statement) },
      ];
    }
    case "ExportNamedDeclaration":
      return namedExportsIn(statement, bindings);
    default:
      return [];
  }
}

function namedExportsIn(statement: ExportNamedDeclaration, bindings: Bindings): WrittenExport[] {
  const { declaration, specifiers, source, exportKind } = statement;
  if (declaration) {
    const named = declaration.type === "VariableDeclaration" ? declaration.declarations[0] : declaration;
    const span = spanOf(named?.id ?? statement);
    return declaredNames(declaration).map((name) => ({ ...ES, name, typeOnly: isType(declaration), span }));
  }
  return specifiers.map((specifier) => {
    const local = nameOf(specifier.local);
    const binding = source ? takenFrom(source, local) : (bindings.get(local) ?? OWN_VALUE);
    return {
      ...(source ? FORWARDED : ES),
      ...binding,
      name: nameOf(specifier.exported),
      local,
      typeOnly: binding.typeOnly || exportKind === "type" || specifier.exportKind === "type",
      span: spanOf(specifier),
    };
  });
}

/** `Card` for `function Card() {}`, `Card`, `memo(Card)` and `connect(select)(Card)`. */
function localName(exported: ExportDefaultDeclarationKind): string | undefined {
  let node: Node | undefined = exported;
  const isWrapper = (callee: Node): boolean =>
    callee.type === "CallExpression" ||
    /(?:^|\.)(?:memo|forwardRef|observer|with[A-Z]\w*)$/.test(dottedName(callee));
  while (node?.type === "CallExpression" && isWrapper(node.callee)) node = node.arguments[0];
  if (node?.type === "Identifier") return node.name;
  return node && "id" in node && node.id?.type === "Identifier" ? node.id.name : undefined;
}
