// What each part of a file reads and changes while the file loads, also through the file's own functions.
import { walkWith } from "../../syntax/parser.ts";
import type { Part, TopLevel } from "./top-level.ts";

export interface LoadEffects {
  /** Top-level names, imports and globals. */
  readonly reads: ReadonlySet<string>;
  /** The names that it assigns, or whose members it changes. The names that it declares are left out. */
  readonly writes: ReadonlySet<string>;
  /** An import or a global whose members it reads or calls, such as the `process` of `process.env.PORT`. */
  readonly outsideState: string | undefined;
  /** It may change something outside the file, as `dotenv.config();` does, or it waits with `await`. */
  readonly isAction: boolean;
}

/** Globals whose results do not depend on the state of the program. */
const STATELESS =
  /^(?:Math|Object|Array|String|Number|Boolean|BigInt|Symbol|(?:Weak)?(?:Map|Set)|JSON|RegExp|Promise|Proxy|Reflect|URL|Text(?:En|De)coder|\w*Error|\w+\d+\w*Array|parse(?:Int|Float))$/;

const known = new WeakMap<Part, LoadEffects>();

export function effectsOf(top: TopLevel, part: Part): LoadEffects {
  let effects = known.get(part);
  if (!effects) known.set(part, (effects = findEffects(top, part)));
  return effects;
}

/** Whether loading the file does more than declare its names. */
export function hasEffects(top: TopLevel): boolean {
  return top.parts.some((part) => isEffect(top, part));
}

export function isEffect(top: TopLevel, part: Part): boolean {
  if (part.role === "statement") return part.statement.type !== "TSModuleDeclaration";
  return part.role !== "link" && effectsOf(top, part).writes.size > 0;
}

function findEffects(top: TopLevel, part: Part): LoadEffects {
  const { now, later, calls } = part.uses;
  const reads = new Set([...now.reads, ...(calls ? later.reads : [])]);
  const writes = new Set([...now.writes, ...(calls ? later.writes : [])]);
  const running = [part];
  // A value can keep a reference to a function that its initializer named, so `now` counts too.
  for (const name of calls ? reads : []) {
    for (const called of top.declared.get(name)?.parts ?? []) {
      running.push(called);
      for (const each of [...called.uses.now.reads, ...called.uses.later.reads]) reads.add(each);
      for (const each of called.uses.later.writes) writes.add(each);
    }
  }
  for (const name of part.names) writes.delete(name);
  const isOutside = (name: string): boolean => !top.declared.has(name) && !STATELESS.test(name);
  const looked = running
    .flatMap(({ references }) => references)
    .find(
      ({ name, key, isInType }) =>
        !isInType && reads.has(name) && isOutside(name) && (key === "object" || key === "callee"),
    );
  const changesOutside = [...writes].some((name) => name !== "console" && isOutside(name));
  const callsOutside =
    part.role === "statement" && calls && looked !== undefined && looked.name !== "console";
  return {
    reads,
    writes,
    outsideState: looked?.name,
    isAction: changesOutside || callsOutside || waits(top, part),
  };
}

function waits(top: TopLevel, part: Part): boolean {
  if (!top.text.slice(part.node.start, part.node.end).includes("await")) return false;
  let found = false;
  walkWith<boolean>(part.node, (node, _, isInFunction = false) => {
    found ||=
      !isInFunction && (node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await));
    return isInFunction || node.type.includes("Function");
  });
  return found;
}
