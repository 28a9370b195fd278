// The CommonJS exports that are visible at the top level of a file. Node detects them in a similar way for `import`.
import type { Node } from "@oxc-project/types";
import { dottedName, keyOf, literalText } from "../../syntax/nodes.ts";
import { bindingOf, type Bindings } from "./bindings.ts";
import { type Binding, OWN_VALUE, spanOf, type WrittenExport } from "../../../written-export.ts";

const EXPORTS = /^(?:module\.)?exports$/;

export function commonJsExportsIn(statement: Node, bindings: Bindings): WrittenExport[] {
  if (statement.type === "TSExportAssignment") {
    return [written("default", bindingOf(statement.expression, bindings), statement)];
  }
  if (statement.type !== "ExpressionStatement") return [];
  const { expression } = statement;
  if (expression.type === "CallExpression") {
    const [object, key] = expression.arguments;
    const name = dottedName(expression.callee) === "Object.defineProperty" ? literalText(key) : undefined;
    const isExport =
      name !== undefined && name !== "__esModule" && object && EXPORTS.test(dottedName(object));
    return isExport ? [written(name, OWN_VALUE, statement)] : [];
  }

  // In `exports = module.exports = value`, each target gets the last value.
  const targets: Node[] = [];
  let value: Node = expression;
  for (; value.type === "AssignmentExpression" && value.operator === "="; value = value.right)
    targets.push(value.left);
  return targets.flatMap((target) => assigned(target, value, bindings));
}

function assigned(target: Node, value: Node, bindings: Bindings): WrittenExport[] {
  if (dottedName(target) === "module.exports") return wholeModule(target, value, bindings);
  if (target.type !== "MemberExpression" || !EXPORTS.test(dottedName(target.object))) return [];
  const name = target.computed ? literalText(target.property) : target.property.name;
  // Compilers declare every name as `void 0` before they give it its value.
  const isPlaceholder = value.type === "UnaryExpression" && value.operator === "void";
  if (name === undefined || name === "__esModule" || isPlaceholder) return [];
  return [written(name, bindingOf(value, bindings), target)];
}

function wholeModule(target: Node, value: Node, bindings: Bindings): WrittenExport[] {
  const allOf = (node: Node): WrittenExport[] => {
    const binding = bindingOf(node, bindings);
    return binding.source?.imported === "*" ? [written("*", binding, node)] : [];
  };
  const names =
    value.type === "ObjectExpression"
      ? value.properties.flatMap((property) => {
          if (property.type === "SpreadElement") return allOf(property.argument);
          const name = keyOf(property);
          return name === undefined ? [] : written(name, bindingOf(property.value, bindings), property.key);
        })
      : allOf(value);
  return [written("default", OWN_VALUE, target), ...names];
}

function written(name: string, binding: Binding, node: Node): WrittenExport {
  return { ...binding, name, system: "commonjs", forwarded: false, span: spanOf(node) };
}
