// Follows the uses of a moved name through `import * as ns`: `ns.a` becomes an imported `a`.
import type { Node } from "@oxc-project/types";
import { groupBy } from "../../../../../support/collections.ts";
import { escapeRegex } from "../../../../../support/text.ts";
import { scriptOf } from "../../read/script.ts";
import { keyOf, literalText } from "../../syntax/nodes.ts";
import type { Occurrence } from "../../syntax/scopes.ts";
import { declarationBehind } from "./exporting.ts";
import type { FileDraft } from "./file-draft.ts";
import type { KeptExports } from "./kept-exports.ts";
import type { Entry, WrittenLink } from "./link.ts";
import type { Moves } from "./moves.ts";
import { dropUnusedImports, reach } from "./references.ts";
import type { TopLevel } from "./top-level.ts";

export function followNamespace(
  moves: Moves,
  source: TopLevel,
  file: FileDraft,
  link: WrittenLink,
  { local }: Entry,
  kept: KeptExports,
): void {
  const { top } = file;
  const leaving = moves.exportsLeaving(source.path);
  const { markup = "" } = scriptOf(file.path, file.links.text);
  const isInMarkup = new RegExp(String.raw`(?<![\w$])${escapeRegex(local)}(?![\w$])`).test(markup);
  const uses = top?.scopes.bindings.get(local)?.references ?? [];
  const isFollowed = (use: Occurrence): boolean =>
    memberAt(use) !== undefined || patternAt(use) !== undefined;
  if (!top || isInMarkup || !uses.every(isFollowed)) return kept.keep(undefined, link.edge!);

  const homeOf = (use: Occurrence): string =>
    moves.selection.homeOf(
      top,
      top.parts.find(({ references }) => references.includes(use))!,
    );
  const localFor = (member: string, own: readonly Occurrence[]): string => {
    const declared = source.exports.find(({ exported }) => exported === member)!.local;
    const wanted = member === "default" ? moves.localOf(source, declared) : member;
    return reach(moves, moves.file(homeOf(own[0]!)), source, declared, wanted, own, link);
  };
  const members = uses.filter((use) => leaving.has(memberAt(use) ?? ""));
  for (const own of groupBy(members, (use) => `${homeOf(use)}\0${memberAt(use)}`).values())
    replaceMembers(file, own, localFor(memberAt(own[0]!)!, own));
  for (const use of uses) {
    const properties = patternAt(use) ?? [];
    const moved = properties.map((property) => keyOf(property)!).filter((name) => leaving.has(name));
    if (moved.length === 0) continue;
    if (moved.length < properties.length) {
      kept.keep(
        moved,
        link.edge!,
        "this file destructures the module, and also uses names that did not move",
      );
      continue;
    }
    const values = moved.map((name) => [name, localFor(name, [use])] as const);
    const { id, init } = use.parent!.node as Node & { id: Node; init: Node };
    const [only] = properties;
    const isPlain = properties.length === 1 && only?.type === "Property" && only.value.type === "Identifier";
    const object = values.map(
      ([name, value]) => `${JSON.stringify(name).replace(/^"([\w$]+)"$/, "$1")}: ${value}`,
    );
    file.edits.push(
      isPlain
        ? {
            start: id.start,
            end: init.end,
            text: `${(only.value as { name: string }).name} = ${values[0]![1]}`,
          }
        : { start: init.start, end: init.end, text: `{ ${object.join(", ")} }` },
    );
    file.replaced.add(use);
  }
  dropUnusedImports(moves, file);
}

/** When code that uses `ns.a` moves into the module `ns` itself, `ns.a` becomes `a`. */
export function enterNamespaces(moves: Moves, source: TopLevel): void {
  const file = moves.file(source.path);
  for (const link of file.links.written) {
    const local =
      link.keyword === "import" ? link.written.find(({ imported }) => imported === "*")?.local : undefined;
    if (local === undefined) continue;
    const uses = source.parts
      .filter((part) => link.to !== undefined && moves.selection.ofPart(part)?.move.to === link.to)
      .flatMap(({ references }) => references.filter((use) => use.name === local && !file.replaced.has(use)));
    for (const [member, own] of groupBy(uses, memberAt)) {
      const declared = member === undefined ? undefined : declarationBehind(moves, link.to, member);
      if (!declared) continue;
      const wanted = moves.localOf(declared.top, declared.name);
      replaceMembers(file, own, reach(moves, moves.file(link.to!), declared.top, declared.name, wanted, own));
    }
  }
}

function replaceMembers(file: FileDraft, uses: readonly Occurrence[], text: string): void {
  for (const use of uses) {
    file.edits.push({ start: use.parent!.node.start, end: use.parent!.node.end, text });
    file.replaced.add(use);
  }
}

/** The `a` of `ns.a`, `ns["a"]`, the type `ns.a` and `<ns.a>`. */
function memberAt({ key, parent }: Occurrence): string | undefined {
  const node = parent?.node;
  if (node?.type === "TSQualifiedName" && key === "left") return node.right.name;
  if (key !== "object") return undefined;
  if (node?.type === "JSXMemberExpression")
    return /^[A-Z]/.test(node.property.name) ? node.property.name : undefined;
  if (node?.type !== "MemberExpression") return undefined;
  return node.computed ? literalText(node.property) : node.property.name;
}

/** The properties of `const { a, b } = ns`. */
function patternAt({ key, parent }: Occurrence): readonly Node[] | undefined {
  const node = parent?.node;
  if (key !== "init" || node?.type !== "VariableDeclarator" || node.id.type !== "ObjectPattern")
    return undefined;
  return node.id.properties.every((property) => keyOf(property) !== undefined)
    ? node.id.properties
    : undefined;
}
