// How a file uses its own exports. This needs the parser, so call it only if the lexer saw the name twice.
import type { Node } from "@oxc-project/types";
import {
  type Declaration,
  type TopLevel,
  topLevelOf,
} from "../languages/javascript/edit/declarations/top-level.ts";
import { walkWith } from "../languages/javascript/syntax/parser.ts";
import { closest, type Place } from "../languages/javascript/syntax/scopes.ts";
import { type Fact, factOf } from "../project/facts.ts";
import type { Project } from "../project/project.ts";

export interface OwnUse {
  /** The exported name. */
  readonly name: string;
  /** Other code of the file refers to it. A function that only calls itself is not used. */
  readonly isUsed: boolean;
  /** The other exports that can appear in its type, whether that type is written or inferred. */
  readonly exposes: readonly string[];
}

const ownUses: Fact<OwnUse[]> = {
  name: "uses of own exports",
  find(project, path) {
    const top = topLevelOf(project, path);
    if (!top) return undefined;
    const used = new Set(
      top.parts.flatMap(({ role, names, references }) =>
        role === "link" ? [] : references.flatMap(({ name }) => (names.includes(name) ? [] : name)),
      ),
    );
    const exposedBy = exposureIn(top);
    return top.exports.map(({ exported, local }) => {
      const exposed = exposedBy(top.declared.get(local)!);
      const others = top.exports.filter((other) => other.local !== local && exposed.has(other.local));
      return { name: exported, isUsed: used.has(local), exposes: others.map((other) => other.exported) };
    });
  },
};

/** Undefined if the file does not parse. */
export function ownUsesIn(project: Project, path: string): readonly OwnUse[] | undefined {
  return factOf(project, ownUses, path);
}

/**
 * Returns a function that lists the top-level names that can appear in a declaration's type, also indirectly.
 */
function exposureIn({ declarations, declared }: TopLevel): (start: Declaration) => Set<string> {
  const givesResult = new Map<Node, boolean>();
  const hides = (place: Place): boolean => isHiddenFromType(place, givesResult);
  const direct = new Map(
    declarations.map((each) => {
      const references = each.parts.flatMap((part) => part.references);
      const visible = references.filter((place) => declared.has(place.name) && !closest<Place>(place, hides));
      return [each, new Set(visible.map(({ name }) => name))];
    }),
  );
  return (start) => {
    const names = new Set(direct.get(start));
    for (const name of names) for (const next of direct.get(declared.get(name)!)!) names.add(next);
    return names;
  };
}

/** Whether the code inside the node cannot affect the type of its parent. */
function isHiddenFromType({ key, parent }: Place, givesResult: Map<Node, boolean>): boolean {
  const owner = parent?.node;
  if (!owner) return false;
  if (key === "decorators") return true;
  if (key === "body" && "returnType" in owner) {
    if (!givesResult.has(owner)) givesResult.set(owner, !owner.returnType && returnsValue(owner));
    return !givesResult.get(owner);
  }
  if (owner.type === "VariableDeclarator") return key === "init" && Boolean(owner.id.typeAnnotation);
  return owner.type === "PropertyDefinition" && key === "value" && Boolean(owner.typeAnnotation);
}

function returnsValue(owner: Node): boolean {
  if (("expression" in owner && owner.expression === true) || ("generator" in owner && owner.generator))
    return true;
  let found = false;
  walkWith<{ isOwn: boolean }>(owner, (node, _, parent) => {
    const isOwn = !parent || (parent.isOwn && !("returnType" in node));
    found ||= isOwn && node.type === "ReturnStatement" && node.argument !== null;
    return { isOwn };
  });
  return found;
}
