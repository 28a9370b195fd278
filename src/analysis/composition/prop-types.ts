import type { Node, Program, TSType } from "@oxc-project/types";
import { walkSyntax } from "../../model/languages/javascript/syntax/syntax.ts";
import { getOrCreate } from "../../support/collections.ts";

/** Types that have the members of their first argument. */
const KEEPS_MEMBERS = /^(?:Readonly|Partial|Required|NonNullable|PropsWithoutRef|PropsWithRef)$/;
/** Stops the recursion in a type that includes itself. Real types are much less deep. */
const MAX_DEPTH = 64;

/** Counts the members of the types that one file declares. */
export class PropTypes {
  /** An interface can be declared in several parts. */
  readonly #declared = new Map<string, Node[]>();
  readonly #imported = new Set<string>();
  readonly #members = new Map<string, ReadonlySet<string>>();

  constructor(program: Program) {
    const declare = (name: string, node: Node): number =>
      getOrCreate(this.#declared, name, () => []).push(node);
    walkSyntax(program, (node) => {
      if (node.type === "TSInterfaceDeclaration") declare(node.id.name, node);
      else if (node.type === "TSTypeAliasDeclaration") declare(node.id.name, node.typeAnnotation);
      else if (node.type === "TSTypeParameter" && node.constraint) declare(node.name.name, node.constraint);
      else if (node.type === "ImportDeclaration" && node.source.value !== "react") {
        for (const { local } of node.specifiers) this.#imported.add(local.name);
      }
    });
  }

  count(type: TSType): number {
    return this.#membersOf(type, 0).size;
  }

  isImported(type: TSType): boolean {
    return (
      type.type === "TSTypeReference" && this.#imported.has(lastName(type.typeName)) && this.count(type) === 0
    );
  }

  #membersOf(node: Node | undefined, depth: number): ReadonlySet<string> {
    if (!node || depth > MAX_DEPTH) return new Set();
    const inner = (part: Node): ReadonlySet<string> => this.#membersOf(part, depth + 1);
    switch (node.type) {
      case "TSTypeLiteral":
        return new Set(node.members.flatMap(memberName));
      case "TSInterfaceDeclaration":
        return union([...node.extends.map(inner), node.body.body.flatMap(memberName)]);
      case "TSIntersectionType":
        return union(node.types.map(inner));
      case "TSUnionType":
        // A caller passes the props of only one variant, so count the largest variant.
        return node.types.map(inner).reduce((most, next) => (next.size > most.size ? next : most));
      case "TSMappedType":
        return this.#keysOf(node.constraint, depth + 1);
      case "TSTypeReference":
        return this.#referenced(node.typeName, node.typeArguments?.params ?? [], depth + 1);
      case "TSInterfaceHeritage":
        return this.#referenced(node.expression, node.typeArguments?.params ?? [], depth + 1);
      default:
        return new Set();
    }
  }

  #referenced(reference: Node, [first, second]: readonly TSType[], depth: number): ReadonlySet<string> {
    const name = lastName(reference);
    const parts = reference.type === "Identifier" ? this.#declared.get(name) : undefined;
    if (parts) {
      if (!this.#members.has(name)) {
        this.#members.set(name, new Set());
        this.#members.set(name, union(parts.map((part) => this.#membersOf(part, depth))));
      }
      return this.#members.get(name)!;
    }
    if (KEEPS_MEMBERS.test(name)) return this.#membersOf(first, depth);
    if (name === "PropsWithChildren") return union([this.#membersOf(first, depth), ["children"]]);
    if (name === "Record") return this.#keysOf(first, depth);
    if (name === "Pick") return this.#keysOf(second, depth);
    if (name !== "Omit") return new Set();
    const omitted = this.#keysOf(second, depth);
    return new Set([...this.#membersOf(first, depth)].filter((member) => !omitted.has(member)));
  }

  /** The strings in `"a" | "b"` or `keyof Props`. */
  #keysOf(type: Node | undefined, depth: number): ReadonlySet<string> {
    const keys = new Set<string>();
    const pending = new Set(type ? [type] : []);
    for (const node of pending) {
      if (node.type === "TSUnionType") for (const part of node.types) pending.add(part);
      else if (node.type === "TSLiteralType") keys.add(lastName(node.literal));
      else if (node.type === "TSTypeReference") {
        for (const part of this.#declared.get(lastName(node.typeName)) ?? []) pending.add(part);
      } else if (node.type === "TSTypeOperator" && node.operator === "keyof") {
        for (const member of this.#membersOf(node.typeAnnotation, depth + 1)) keys.add(member);
      }
    }
    return keys;
  }
}

/** `FC` for `FC` and `React.FC`; the text of a literal; otherwise "". */
export function lastName(node: Node): string {
  if (node.type === "TSQualifiedName") return node.right.name;
  const last = node.type === "MemberExpression" ? node.property : node;
  if (last.type === "Literal") return String(last.value);
  return last.type === "Identifier" ? last.name : "";
}

function memberName(member: Node): string[] {
  const isNamed = member.type === "TSPropertySignature" || member.type === "TSMethodSignature";
  return isNamed ? [lastName(member.key)] : [];
}

function union(sets: readonly Iterable<string>[]): Set<string> {
  return new Set(sets.flatMap((set) => [...set]));
}
