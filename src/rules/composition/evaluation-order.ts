import { declaredNames } from "../../imports/exports.ts";
import { reachable } from "../../imports/queries.ts";
import { groupBy } from "../../support/collections.ts";
import { type Block, withoutExport } from "./order.ts";
import { type Uses, usesOf } from "./uses.ts";

interface Effects {
  block: Block;
  /** The names that have no value until this block has run. */
  initialises: string[];
  reads: Set<string>;
  writes: Set<string>;
}

/** Why the new order could change what the file computes, if it could. It errs on the side of saying so. */
export function evaluationHazard(blocks: readonly Block[], ordered: readonly Block[]): string | undefined {
  const effects = effectsOf(blocks);
  const newPlace = new Map(ordered.map((block, i) => [block, i]));
  for (const [i, earlier] of effects.entries()) {
    if (earlier.initialises.length + earlier.reads.size + earlier.writes.size === 0) continue;
    for (const later of effects.slice(i + 1)) {
      if (newPlace.get(later.block)! > newPlace.get(earlier.block)!) continue;
      const unset = [...earlier.initialises, ...earlier.writes].find((name) => later.reads.has(name));
      if (unset !== undefined) return `${subject(later)} would read \`${unset}\` before it is set`;
      const changed = [...later.writes].find((name) => earlier.reads.has(name));
      if (changed !== undefined) return `${subject(earlier)} would read \`${changed}\` after it is changed`;
    }
  }
  return undefined;
}

function subject({ block }: Effects): string {
  return block.declared ? `\`${block.declared.name}\`` : "a statement";
}

/** What each block reads and writes while the file loads, through the functions that it may call too. */
function effectsOf(blocks: readonly Block[]): Effects[] {
  const analysed = blocks.map((block) => {
    const statement = block.statements.at(-1)!;
    const declaration = withoutExport(statement) ?? statement;
    const names = declaredNames(declaration as Parameters<typeof declaredNames>[0]);
    return { block, names, isHoisted: HOISTED.has(declaration.type), ...usesOf(statement) };
  });
  const declarers = groupBy(
    analysed.flatMap((each) => each.names.map((name) => ({ name, ...each }))),
    ({ name }) => name,
  );
  // A value can hold on to the functions that were named when it was made, so `now` counts as well.
  const mentionedBy = (name: string): string[] =>
    (declarers.get(name) ?? []).flatMap(({ now, later }) => [...now.reads, ...later.reads]);

  return analysed.map(({ block, names, isHoisted, now, later, calls }) => {
    const run: Uses[] = [now];
    if (calls) {
      run.push(later);
      for (const name of reachable([...now.reads, ...later.reads], mentionedBy)) {
        for (const declarer of declarers.get(name) ?? []) run.push(declarer.later);
      }
    }
    const own = (pick: (uses: Uses) => Set<string>): Set<string> =>
      new Set(run.flatMap((uses) => [...pick(uses)]).filter((name) => declarers.has(name)));
    return {
      block,
      initialises: isHoisted ? [] : names,
      reads: own(({ reads }) => reads),
      writes: own(({ writes }) => writes),
    };
  });
}

const HOISTED = new Set([
  "FunctionDeclaration",
  "TSDeclareFunction",
  "TSInterfaceDeclaration",
  "TSTypeAliasDeclaration",
]);
