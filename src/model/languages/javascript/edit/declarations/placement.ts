// Chooses the position in an existing target file: after the code that the declarations read, and before
// their first use.
import { declarationBehind } from "./exporting.ts";
import type { FileDraft } from "./file-draft.ts";
import { effectsOf } from "./load-effects.ts";
import type { Moves } from "./moves.ts";
import { Refused } from "./refused.ts";
import { describe } from "./selection.ts";
import { type Part, type TopLevel, usesIn } from "./top-level.ts";

/** The declarations that some names in a file refer to, also through imports. */
function declarationsBehind(
  moves: Moves,
  top: TopLevel,
  names: Iterable<string>,
): { top: TopLevel; name: string }[] {
  return [...names].flatMap((name) => {
    if (top.declared.has(name)) return { top, name };
    const [link, entry] = moves.file(top.path).links.importOf(name) ?? [];
    if (!link || !entry) return [];
    if (entry.imported !== "*") return declarationBehind(moves, link.to, entry.imported) ?? [];
    const whole = link.to === undefined ? undefined : moves.selection.sources.get(link.to);
    return whole?.exports.map(({ local }) => ({ top: whole, name: local })) ?? [];
  });
}

/**
 * The source files of the declarations that move in. If code from A reads code from B at load time, B comes
 * first.
 */
export function sourcesInOrder(moves: Moves, { arrivals }: FileDraft): TopLevel[] {
  const [ordered, seen] = [new Set<TopLevel>(), new Set<TopLevel>()];
  const visit = (source: TopLevel): void => {
    const own = arrivals.filter((moving) => moving.source === source);
    if (seen.has(source) || own.length === 0) return;
    seen.add(source);
    const reads = own.flatMap(({ declaration }) =>
      declaration.parts.flatMap((part) => [...effectsOf(source, part).reads]),
    );
    for (const { top } of declarationsBehind(moves, source, reads)) visit(top);
    ordered.add(source);
  };
  for (const { source } of arrivals) visit(source);
  return [...ordered];
}

/** The part to insert the moved declarations before. Undefined means the end of the file. */
export function placeIn(moves: Moves, target: FileDraft): Part | undefined {
  const { selection } = moves;
  const top = target.top!;
  const code = top.parts.filter(
    (part) =>
      part.role !== "link" &&
      part.role !== "directive" &&
      !selection.ofPart(part) &&
      !target.removed.has(part),
  );
  const usesArrival = (names: Iterable<string>): boolean =>
    declarationsBehind(moves, top, names).some(
      (each) => selection.ofName(each.top, each.name)?.move.to === top.path,
    );
  const needed = target.arrivals.flatMap(({ source, declaration }) =>
    declaration.parts.flatMap((part) => {
      const { reads } = effectsOf(source, part);
      return declarationsBehind(moves, source, reads).flatMap((each) => {
        if (each.top !== top) return [];
        const called = part.uses.calls ? top.declared.get(each.name)!.parts : [];
        return [each.name, ...called.flatMap((own) => [...readsWhenCalled(top, own)])];
      });
    }),
  );
  const lastNeeded = code.findLastIndex((part) =>
    [...part.names, ...effectsOf(top, part).writes].some((name) => needed.includes(name)),
  );
  const firstReader = code.findIndex((part) => usesArrival(effectsOf(top, part).reads));
  if (firstReader !== -1 && firstReader <= lastNeeded) {
    const reason = `in ${top.path}, the moved code would have to come before ${describe(code[firstReader]!, top)}, which uses it, and after ${describe(code[lastNeeded]!, top)}, which it needs`;
    throw new Refused(target.arrivals[0]!.move, reason);
  }
  const firstUser = code.findIndex((part) => usesArrival(usesIn([part]).keys()));
  if (firstUser === -1) return undefined;
  let at = Math.max(Math.min(firstUser, firstReader === -1 ? Infinity : firstReader), lastNeeded + 1);
  // Nothing may come between the overloads of a function, or the declarators of a statement.
  const continues = (index: number): boolean =>
    index > 0 &&
    index < code.length &&
    (code[index]!.statement === code[index - 1]!.statement ||
      (code[index]!.role === "declaration" && code[index]!.names[0] === code[index - 1]!.names[0]));
  while (continues(at) && at > lastNeeded + 1) at--;
  if (continues(at))
    throw new Refused(
      target.arrivals[0]!.move,
      `the moved code would have to be inserted inside ${describe(code[at]!, top)} in ${top.path}`,
    );
  return code[at];
}

function readsWhenCalled(top: TopLevel, part: Part): Set<string> {
  const names = new Set(usesIn([part]).keys());
  for (const name of names) for (const used of top.declared.get(name)?.uses.keys() ?? []) names.add(used);
  return names;
}
