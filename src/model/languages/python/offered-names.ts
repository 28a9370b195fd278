// The names that a module exports: those in its `__all__`, or else its public names.
import type { Project } from "../../project/project.ts";
import { readSource } from "../source-facts.ts";
import { importsOf } from "./imports.ts";
import { pythonFacts } from "./read/facts.ts";
import { Tokens } from "./read/tokens.ts";

const DEFINITION = /(?:async\s+)?(?:def|class|type)\s+(\w+)|(\w+)\s*(?::[^=\n]+)?\+?=(?!=)|(__all__)\./y;

/** Without `__all__`, an imported name counts if it comes from the project, since that is how a package re-exports. */
export function offeredNames(project: Project, path: string, seen = new Set([path])): Set<string> {
  const { defined, listed } = readTopLevel(project.text(path) ?? "");
  if (listed) return new Set(listed);
  const facts = readSource(project, pythonFacts, path);
  const imported = importsOf(project, path).flatMap(({ to, start, dynamic, typeOnly }) => {
    if (to === undefined || dynamic || typeOnly) return [];
    return facts!.namesAt(facts!.indexAt(start)!).flatMap(({ local = "*" }) => {
      if (local !== "*") return local;
      return seen.has(to) ? [] : [...offeredNames(project, to, seen.add(to))];
    });
  });
  return new Set([...defined, ...imported].filter((name) => !name.startsWith("_") && !name.includes(".")));
}

function readTopLevel(text: string): { defined: string[]; listed: string[] | undefined } {
  const tokens = new Tokens(text);
  const defined: string[] = [];
  let listed: string[] | undefined;
  let [depth, lineStart, isInList] = [0, 0, false];
  while (tokens.next() !== "end") {
    if (tokens.type === "newline") {
      lineStart = tokens.end;
      isInList &&= depth > 0;
    } else if (tokens.type === "mark") {
      depth += Number("([{".includes(tokens.value)) - Number(")]}".includes(tokens.value));
    } else if (tokens.type === "string") {
      if (isInList) listed!.push(text.slice(tokens.contentStart, tokens.contentEnd));
    } else if (depth === 0 && tokens.start === lineStart) {
      DEFINITION.lastIndex = lineStart;
      const name = DEFINITION.exec(text)?.slice(1).find(Boolean);
      if (name !== undefined) defined.push(name);
      isInList = name === "__all__";
      if (isInList) listed ??= [];
    }
  }
  return { defined, listed };
}
