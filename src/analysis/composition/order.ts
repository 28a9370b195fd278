import type { Node, Program } from "@oxc-project/types";
import { groupBy } from "../../support/collections.ts";
import type { Declared } from "./declarations.ts";
import type { Rank } from "./layout.ts";

/** The unit of reordering: a top-level statement, or a function with its overload signatures. */
export interface Block {
  statements: Node[];
  /** Imports and directives do not move, and are not counted for `positionIndex`. */
  fixed: boolean;
  /** Its first declaration, if that has a name. */
  declared?: Declared;
  rank?: Rank;
}

// A fixed locale gives the same order on every machine.
const names = new Intl.Collator("en", { numeric: true, sensitivity: "base" });

export function blocksOf(
  program: Program,
  declarations: readonly Declared[],
  ranks: ReadonlyMap<Declared, Rank>,
): Block[] {
  const byStatement = groupBy(declarations, ({ statement }) => statement);
  const blocks: Block[] = [];
  for (const statement of program.body) {
    if (statement.type === "EmptyStatement") continue;
    const [first] = byStatement.get(statement) ?? [];
    const declared = first?.name === undefined ? undefined : first;
    const statements = continuesOverloads(blocks.at(-1), statement) ? (blocks.pop()?.statements ?? []) : [];
    statements.push(statement);
    blocks.push({ statements, fixed: isFixed(statement), declared, rank: declared && ranks.get(declared) });
  }
  return blocks;
}

/** Returns the blocks in the required order. Blocks without a rank keep their relative order. */
export function orderedBlocks(blocks: readonly Block[]): Block[] {
  const movable = blocks.filter(({ fixed }) => !fixed);
  // Statements after the last declaration, such as `export default main` or `main()`, stay at the end.
  const closing = movable.splice(movable.findLastIndex(({ declared }) => declared) + 1);
  const groups = groupBy(movable, ({ rank }) => rank?.index);
  const indexes = [...groups.keys()].filter((index) => index !== undefined).sort((a, b) => a - b);
  const ordered = [
    ...indexes.filter((index) => index >= 0),
    undefined,
    ...indexes.filter((index) => index < 0),
  ]
    .flatMap((index) => sortByName(groups.get(index) ?? []))
    .concat(closing);
  return refill(blocks, ({ fixed }) => !fixed, ordered);
}

function sortByName(group: readonly Block[]): Block[] {
  const isSorted = ({ rank }: Block): boolean => rank?.sorted === true;
  const sorted = group.filter(isSorted).sort((a, b) => names.compare(nameOf(a), nameOf(b)));
  return refill(group, isSorted, sorted);
}

function nameOf({ declared }: Block): string {
  return declared?.name ?? "";
}

/** Puts the replacements, in order, in the places of the blocks that `isFree` accepts. */
function refill(blocks: readonly Block[], isFree: (block: Block) => boolean, replacements: Block[]): Block[] {
  let next = 0;
  return blocks.map((block) => (isFree(block) ? replacements[next++]! : block));
}

function isFixed(statement: Node): boolean {
  if (statement.type === "ExpressionStatement") return typeof statement.directive === "string";
  return statement.type === "ImportDeclaration" || statement.type === "TSImportEqualsDeclaration";
}

function continuesOverloads(previous: Block | undefined, statement: Node): boolean {
  const signature = withoutExport(previous?.statements.at(-1));
  const next = withoutExport(statement);
  if (signature?.type !== "TSDeclareFunction") return false;
  const isFunction = next?.type === "TSDeclareFunction" || next?.type === "FunctionDeclaration";
  return isFunction && next.id?.name === signature.id?.name;
}

export function withoutExport(statement: Node | undefined): Node | undefined {
  const isExport =
    statement?.type === "ExportNamedDeclaration" || statement?.type === "ExportDefaultDeclaration";
  return isExport ? (statement.declaration ?? statement) : statement;
}
