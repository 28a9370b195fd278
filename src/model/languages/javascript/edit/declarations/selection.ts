// Which declarations move: those that were named, and the private helpers that nothing else needs.
import { groupBy } from "../../../../../support/collections.ts";
import { abridged, listed } from "../../../../../support/text.ts";
import type { Project } from "../../../../project/project.ts";
import type { DeclarationMove } from "../../../declaration-move.ts";
import { exportsOf } from "../../exports.ts";
import { movableFile } from "./file-checks.ts";
import { Refused } from "./refused.ts";
import { type Declaration, type Part, type TopLevel, usesIn } from "./top-level.ts";

export interface Moving {
  readonly source: TopLevel;
  readonly declaration: Declaration;
  /** For a helper, this is the move of the declaration that needs the helper. */
  readonly move: DeclarationMove;
}

export class Selection {
  /** By source, and then in the order of the text. */
  readonly all: Moving[] = [];
  readonly sources = new Map<string, TopLevel>();
  readonly dropsLoads: boolean;
  readonly #byPart = new Map<Part, Moving>();

  constructor(project: Project, moves: readonly DeclarationMove[]) {
    this.dropsLoads = moves.every(({ dropsLoads }) => dropsLoads);
    for (const [from, own] of groupBy(moves, (move) => move.from)) {
      const source = movableFile(project, from, own[0]!);
      const named = namedDeclarations(project, source, own);
      const chosen = new Map([...named, ...helpersOf(source, named)]);
      this.sources.set(from, source);
      for (const declaration of source.declarations) {
        const move = chosen.get(declaration);
        if (move) this.all.push({ source, declaration, move });
      }
    }
    for (const moving of this.all)
      for (const part of moving.declaration.parts) this.#byPart.set(part, moving);
  }

  /** Undefined if the part stays. */
  ofPart(part: Part): Moving | undefined {
    return this.#byPart.get(part);
  }

  ofName(top: TopLevel, name: string): Moving | undefined {
    const declaration = top.declared.get(name);
    return declaration && this.ofPart(declaration.parts[0]!);
  }

  /** The file that contains the part after the moves. */
  homeOf(top: TopLevel, part: Part): string {
    return this.ofPart(part)?.move.to ?? top.path;
  }

  homeOfName(top: TopLevel, name: string): string {
    return this.ofName(top, name)?.move.to ?? top.path;
  }
}

/** For messages. */
export function describe(part: Part, { text }: TopLevel): string {
  if (part.names.length > 0) return `\`${part.names[0]}\``;
  const [line = ""] = text.slice(part.node.start, part.node.end).split(/\r?\n/);
  return `the statement \`${line.length > 50 ? `${line.slice(0, 50)}…` : line.replace(/;$/, "")}\``;
}

function namedDeclarations(project: Project, source: TopLevel, moves: readonly DeclarationMove[]) {
  const named = new Map<Declaration, DeclarationMove>();
  for (const move of moves) {
    for (const name of move.names) {
      const local = source.exports.find(({ exported }) => exported === name)?.local ?? name;
      const declaration = source.declared.get(local);
      if (!declaration) throw new Refused(move, whyMissing(project, source, name));
      const earlier = named.get(declaration)?.to ?? move.to;
      if (earlier !== move.to) throw new Refused(move, `\`${name}\` is also listed in a move to ${earlier}`);
      named.set(declaration, move);
    }
  }
  return named;
}

function whyMissing(project: Project, { path, declared }: TopLevel, name: string): string {
  const edge = exportsOf(project, path)?.named.find((each) => each.name === name)?.reexport?.edge;
  if (edge) return `${path} only re-exports \`${name}\`, which comes from ${edge.to ?? edge.specifier}`;
  const names = Array.from(declared.keys(), (each) => `\`${each}\``);
  const present = names.length > 0 ? `. It declares ${listed(abridged(names, 8), "and")}` : "";
  return `${path} has no top-level declaration named \`${name}\`${present}`;
}

/** A private declaration moves too, if all the code that needs it moves to one file. */
function helpersOf(source: TopLevel, named: ReadonlyMap<Declaration, DeclarationMove>) {
  const exported = new Set(source.exports.map(({ local }) => source.declared.get(local)));
  const helpersUsedBy = (parts: readonly Part[]): Set<Declaration> => {
    const found = new Set<Declaration>();
    const add = (names: Iterable<string>): void => {
      for (const name of names) {
        const used = source.declared.get(name);
        if (used && !exported.has(used) && !named.has(used)) found.add(used);
      }
    };
    add(usesIn(parts).keys());
    for (const helper of found) add(helper.uses.keys());
    return found;
  };

  const helpers = new Map<Declaration, DeclarationMove>();
  const shared = new Set<Declaration>();
  for (const group of groupBy(named, ([, move]) => move.to).values()) {
    for (const helper of helpersUsedBy(group.flatMap(([{ parts }]) => parts))) {
      if (helpers.has(helper)) shared.add(helper);
      helpers.set(helper, group[0]![1]);
    }
  }
  const leaving = new Set([...named.keys(), ...helpers.keys()].flatMap(({ parts }) => parts));
  for (const helper of [...shared, ...helpersUsedBy(source.parts.filter((part) => !leaving.has(part)))])
    helpers.delete(helper);
  return helpers;
}
