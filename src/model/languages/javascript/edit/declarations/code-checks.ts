// Whether the moved code can work in its new file as it did in the old one.
import { groupBy } from "../../../../../support/collections.ts";
import { listed } from "../../../../../support/text.ts";
import type { Project } from "../../../../project/project.ts";
import type { DeclarationMove } from "../../../declaration-move.ts";
import { frameworksFor } from "../../frameworks/frameworks.ts";
import { foundByName } from "../../frameworks/named-files.ts";
import { languageOf } from "../../read/script.ts";
import { walkSyntax } from "../../syntax/parser.ts";
import { directivesOf } from "./header.ts";
import { effectsOf } from "./load-effects.ts";
import { Refused } from "./refused.ts";
import { describe, type Moving, type Selection } from "./selection.ts";
import type { Part, TopLevel } from "./top-level.ts";

export function checkCode(
  project: Project,
  selection: Selection,
  targets: ReadonlyMap<string, TopLevel>,
): void {
  for (const moving of selection.all) {
    checkSyntax(moving);
    checkFramework(project, moving);
    const target = targets.get(moving.move.to);
    if (target) checkDirectives(moving, target);
  }
  for (const [source, movings] of groupBy(selection.all, (moving) => moving.source)) {
    checkAssignments(selection, source);
    for (const moving of movings) checkOrder(selection, moving);
  }
}

/** The types of the nodes in some parts. */
function syntaxIn(parts: readonly Part[]): string[] {
  const types = new Set<string>();
  for (const { node } of parts) walkSyntax(node, ({ type }) => types.add(type));
  return [...types];
}

function checkSyntax({ source, declaration, move }: Moving): void {
  const language = languageOf(move.to);
  if (language === languageOf(source.path)) return;
  const syntax = syntaxIn(declaration.parts);
  const refuse = (what: string): Refused =>
    new Refused(move, `\`${declaration.names[0]}\` contains ${what}, which ${move.to} cannot contain`);
  if (language === "jsx" && syntax.some((type) => type.startsWith("TS"))) throw refuse("TypeScript");
  if (language === "ts" && syntax.some((type) => type.startsWith("JSX"))) throw refuse("JSX");
  if (language === "tsx" && syntax.includes("TSTypeAssertion")) throw refuse("a `<Type>value` assertion");
}

function checkFramework(project: Project, { source, declaration, move }: Moving): void {
  for (const { exported, local } of source.exports) {
    if (!declaration.names.includes(local)) continue;
    const reader = frameworksFor(project, source.path).find(({ framework }) =>
      framework.inlineExports?.includes(exported),
    );
    const found = reader && foundByName(project, source.path);
    if (!found || found.framework !== reader.framework.title) continue;
    throw new Refused(
      move,
      `${found.framework} reads \`${exported}\` from the text of ${source.path}, and does not follow a re-export`,
    );
  }
}

function checkDirectives({ source, declaration, move }: Moving, target: TopLevel): void {
  const [here, there] = [directivesOf(source), directivesOf(target)];
  const differing = [...here, ...there].find((each) => here.includes(each) !== there.includes(each));
  if (declaration.isType || differing === undefined) return;
  const [has, lacks] = here.includes(differing) ? [source, target] : [target, source];
  throw new Refused(
    move,
    `${has.path} has \`${differing}\` and ${lacks.path} does not, which would change where \`${declaration.names[0]}\` runs`,
  );
}

function checkAssignments(selection: Selection, source: TopLevel): void {
  for (const name of source.declared.keys()) {
    const home = selection.homeOfName(source, name);
    const writes =
      source.scopes.bindings.get(name)?.references.filter(({ action }) => action === "write") ?? [];
    if (writes.length === 0) continue;
    const writers = source.parts.filter(({ references }) => references.some((each) => writes.includes(each)));
    const parted = writers.find((part) => selection.homeOf(source, part) !== home);
    if (!parted) continue;
    const { move } = (selection.ofPart(parted) ?? selection.ofName(source, name))!;
    const canJoin = writers.every(({ names }) => names.length > 0);
    throw new Refused(
      move,
      `${describe(parted, source)} assigns \`${name}\`, so both must be in the same file, because an imported variable is read-only`,
      canJoin ? missingFrom(move, [name, ...writers.map(({ names }) => names[0]!)]) : undefined,
    );
  }
}

function missingFrom(move: DeclarationMove, names: readonly string[]): string[] {
  return [...new Set(names)].filter((name) => !move.names.includes(name));
}

/**
 * The target loads before the source, unless it imports the source. So moved code may run in a different
 * order than before. Refuses the move if that order matters.
 */
function checkOrder(selection: Selection, { source, declaration, move }: Moving): void {
  for (const part of declaration.parts) {
    const own = effectsOf(source, part);
    if (own.reads.size === 0 && !own.isAction) continue;
    const loadsLater = [...own.reads].some(
      (name) => source.declared.has(name) && !selection.ofName(source, name),
    );
    for (const other of source.parts) {
      const home = selection.homeOf(source, other);
      if (other.role === "link" || home === move.to) continue;
      const isEarlier = other.node.start < part.node.start;
      if (home === source.path && isEarlier === loadsLater) continue;
      const theirs = effectsOf(source, other);
      const shared = [
        ...[...theirs.writes].filter((name) => own.reads.has(name)),
        ...[...own.writes].filter((name) => theirs.reads.has(name)),
        ...(theirs.isAction && own.outsideState !== undefined ? [own.outsideState] : []),
        ...(own.isAction && theirs.outsideState !== undefined ? [theirs.outsideState] : []),
      ].filter((name) => name !== "console");
      if (shared.length === 0) continue;
      const names = listed(
        [...new Set(shared)].map((name) => `\`${name}\``),
        "and",
      );
      throw new Refused(
        move,
        `${describe(part, source)} would run ${isEarlier ? "before" : "after"} ${describe(other, source)}, ` +
          `and one of them may change what the other reads from ${names}`,
        other.names.length > 0 && home === source.path ? [other.names[0]!] : undefined,
      );
    }
  }
}
