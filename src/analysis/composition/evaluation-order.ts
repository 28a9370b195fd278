import { analyseScopes } from "../../model/languages/javascript/syntax/scopes.ts";
import { reachable } from "../../model/graph/queries.ts";
import { groupBy } from "../../support/collections.ts";
import { type Block, withoutExport } from "./order.ts";
import { type Uses, usesOf } from "../../model/languages/javascript/syntax/statement-uses.ts";

interface Effects {
  block: Block;
  /** The names that have no value until this block has run. */
  initialises: string[];
  reads: Set<string>;
  writes: Set<string>;
  /** An import or a global whose members the block reads when it runs, such as `process` in `process.env.PORT`. */
  outsideState: string | undefined;
  /** True if the block declares nothing and may change state outside the file, such as `dotenv.config();`. */
  isAction: boolean;
}

/**
 * Says how the new order could change the file's behavior, or returns undefined if it cannot. When in doubt, it
 * reports a hazard.
 */
export function evaluationHazard(blocks: readonly Block[], ordered: readonly Block[]): string | undefined {
  const effects = effectsOf(blocks);
  const newPlace = new Map(ordered.map((block, i) => [block, i]));
  for (const [i, earlier] of effects.entries()) {
    const { initialises, reads, writes, outsideState, isAction } = earlier;
    if (initialises.length + reads.size + writes.size === 0 && !isAction && !outsideState) continue;
    for (const later of effects.slice(i + 1)) {
      if (newPlace.get(later.block)! > newPlace.get(earlier.block)!) continue;
      const unset = [...initialises, ...writes].find((name) => later.reads.has(name));
      if (unset !== undefined) return `${subject(later)} would read \`${unset}\` before it is set`;
      const changed = [...later.writes].find((name) => reads.has(name));
      if (changed !== undefined) return `${subject(earlier)} would read \`${changed}\` after it is changed`;
      if (isAction && later.outsideState)
        return `${subject(later)} would read \`${later.outsideState}\` before a statement that may change it`;
      if (later.isAction && outsideState)
        return `${subject(earlier)} would read \`${outsideState}\` after a statement that may change it`;
    }
  }
  return undefined;
}

function subject({ block }: Effects): string {
  return block.declared ? `\`${block.declared.name}\`` : "a statement";
}

/** What each block reads and writes while the file loads, including in the functions that it may call. */
function effectsOf(blocks: readonly Block[]): Effects[] {
  const { statements } = analyseScopes(blocks.flatMap((block) => block.statements));
  const analysed = blocks.map((block) => {
    const node = block.statements.at(-1)!;
    const statement = statements.get(node)!;
    const names = statement.declarations.map(({ name }) => name);
    return { block, names, isHoisted: HOISTED.has((withoutExport(node) ?? node).type), ...usesOf(statement) };
  });
  const declarers = groupBy(
    analysed.flatMap((each) => each.names.map((name) => ({ name, ...each }))),
    ({ name }) => name,
  );
  // Include `now`, because a value can store functions that its initializer mentions, and they can be called
  // later.
  const mentionedBy = (name: string): string[] =>
    (declarers.get(name) ?? []).flatMap(({ now, later }) => [...now.reads, ...later.reads]);
  const isOwn = (name: string): boolean => declarers.has(name);

  return analysed.map(({ block, names, isHoisted, now, later, calls, inspects }) => {
    const run: Uses[] = [now];
    if (calls) {
      run.push(later);
      for (const name of reachable([...now.reads, ...later.reads], mentionedBy)) {
        for (const declarer of declarers.get(name) ?? []) run.push(declarer.later);
      }
    }
    const own = (pick: (uses: Uses) => Set<string>): Set<string> =>
      new Set(run.flatMap((uses) => [...pick(uses)]).filter(isOwn));
    return {
      block,
      initialises: isHoisted ? [] : names,
      reads: own(({ reads }) => reads),
      writes: own(({ writes }) => writes),
      outsideState: [...inspects].find((name) => !isOwn(name)),
      isAction:
        block.statements[0]?.type === "ExpressionStatement" && (calls || ![...now.writes].every(isOwn)),
    };
  });
}

const HOISTED = new Set([
  "ImportDeclaration",
  "FunctionDeclaration",
  "TSDeclareFunction",
  "TSInterfaceDeclaration",
  "TSTypeAliasDeclaration",
]);
