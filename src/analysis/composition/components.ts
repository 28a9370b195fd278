import type { Node, ObjectPattern, ParamPattern, Program, TSType } from "@oxc-project/types";
import { walkSyntax } from "../../model/languages/javascript/syntax/syntax.ts";
import type { ParsedFile } from "../../kind/parsed-file.ts";
import { lastName } from "./prop-types.ts";

export interface Component {
  name: string | undefined;
  /** The type of its props, where one is written. */
  type: TSType | undefined;
  /** Its first parameter, if that is destructured. */
  pattern: ObjectPattern | undefined;
}

/** For each of React's generic types, functions and classes: the index of the type argument for the props. */
const PROPS_ARGUMENT = new Map([
  ["FC", 0],
  ["VFC", 0],
  ["FunctionComponent", 0],
  ["VoidFunctionComponent", 0],
  ["ForwardRefRenderFunction", 1],
  ["memo", 0],
  ["forwardRef", 1],
  ["Component", 0],
  ["PureComponent", 0],
]);

export function componentsIn({ path, tree: { program } }: ParsedFile): Component[] {
  const candidates: { name: string | undefined; value: Node; annotation?: Node }[] = [];
  let hasMarkup = path.endsWith("x");
  walkSyntax(program, (node, parent) => {
    if (node.type === "JSXElement" || node.type === "JSXFragment") hasMarkup = true;
    else if (node.type === "VariableDeclarator" && node.id.type === "Identifier") {
      const annotation = node.id.typeAnnotation?.typeAnnotation;
      candidates.push({ name: node.id.name, value: node.init ?? node, annotation });
    } else if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") {
      candidates.push({ name: node.id?.name, value: node });
    } else if (parent?.type === "ExportDefaultDeclaration") candidates.push({ name: undefined, value: node });
  });

  const reader = new ComponentReader(program);
  return candidates.flatMap(({ name, value, annotation }) => {
    const { isMarked, ...props } = reader.read(value, annotation);
    const looksLikeOne = hasMarkup && (name === undefined || /^\p{Lu}/u.test(name));
    return (isMarked || looksLikeOne) && (props.type ?? props.pattern) ? [{ name, ...props }] : [];
  });
}

class ComponentReader {
  /** Other names for React's types, from `import { FC as View }` and `type Card = FC<Props>`. */
  readonly #importedAs = new Map<string, string>();
  readonly #aliases = new Map<string, Node>();

  constructor({ body }: Program) {
    for (const statement of body) {
      const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
      if (node?.type === "TSTypeAliasDeclaration") this.#aliases.set(node.id.name, node.typeAnnotation);
      if (node?.type !== "ImportDeclaration") continue;
      for (const each of node.specifiers) {
        if (each.type === "ImportSpecifier") this.#importedAs.set(each.local.name, lastName(each.imported));
      }
    }
  }

  /**
   * Unwraps casts, `memo` and `forwardRef`, and uses the outermost props type. `isMarked` is true if a React type
   * or wrapper shows that the value is a component.
   */
  read(value: Node, annotation: Node | undefined): Omit<Component, "name"> & { isMarked: boolean } {
    let type = annotation && this.#fromAnnotation(annotation);
    let isWrapped = false;
    let node: Node | undefined = value;
    while (node) {
      if (node.type === "TSAsExpression" || node.type === "TSSatisfiesExpression") {
        type ??= this.#fromAnnotation(node.typeAnnotation);
        node = node.expression;
      } else if (node.type === "CallExpression" && PROPS_ARGUMENT.has(this.#nameOf(node.callee))) {
        const inner: Node | undefined = node.arguments[0];
        // `memo<Props>(Card)` would count `Card` twice.
        if (inner?.type !== "Identifier" || !/^\p{Lu}/u.test(inner.name)) {
          type ??= this.#argument(node.callee, node.typeArguments?.params);
        }
        isWrapped = true;
        node = inner;
      } else break;
    }
    if (node && "superClass" in node && node.superClass) {
      type ??= this.#argument(node.superClass, node.superTypeArguments?.params);
    }
    const isMarked = isWrapped || type !== undefined;
    const parameter = node && "generator" in node ? firstParameter(node.params) : undefined;
    return {
      isMarked,
      type: type ?? (parameter && "typeAnnotation" in parameter ? annotatedType(parameter) : undefined),
      pattern: parameter?.type === "ObjectPattern" ? parameter : undefined,
    };
  }

  #fromAnnotation(annotation: Node): TSType | undefined {
    const alias = annotation.type === "TSTypeReference" && this.#aliases.get(lastName(annotation.typeName));
    const written = alias || annotation;
    for (const part of written.type === "TSIntersectionType" ? written.types : [written]) {
      const props =
        part.type === "TSTypeReference" && this.#argument(part.typeName, part.typeArguments?.params);
      if (props) return props;
    }
    return undefined;
  }

  #argument(generic: Node, typeArguments: readonly TSType[] | undefined): TSType | undefined {
    const index = PROPS_ARGUMENT.get(this.#nameOf(generic));
    return index === undefined ? undefined : typeArguments?.[index];
  }

  #nameOf(node: Node): string {
    const name = lastName(node);
    return this.#importedAs.get(name) ?? name;
  }
}

function firstParameter([parameter]: readonly ParamPattern[]): ParamPattern | undefined {
  return parameter?.type === "AssignmentPattern" ? parameter.left : parameter;
}

function annotatedType({ typeAnnotation }: { typeAnnotation?: Node | null }): TSType | undefined {
  return typeAnnotation?.type === "TSTypeAnnotation" ? typeAnnotation.typeAnnotation : undefined;
}
