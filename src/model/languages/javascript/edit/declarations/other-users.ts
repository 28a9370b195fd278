// What depends on a source or a target without importing it: mocks, globs, JSDoc types, frameworks and settings.
import { dirname } from "../../../../../support/paths.ts";
import { listed } from "../../../../../support/text.ts";
import type { Load } from "../../../declaration-move.ts";
import { AUTO_IMPORT } from "../../auto-imported.ts";
import { isPublicEntry } from "../../entries/public-entries.ts";
import { exportedNames, originOf } from "../../exports.ts";
import { foundByName } from "../../frameworks/named-files.ts";
import { MOCK } from "../../read/loads/callees.ts";
import { JSDOC_TYPE } from "../../read/loads/comments.ts";
import { DECLARED_MODULE } from "../../read/loads/literals.ts";
import { resolverOf } from "../../resolve/resolver.ts";
import { companionsOf } from "../companions.ts";
import { starsOver } from "./exporting.ts";
import type { FileDraft } from "./file-draft.ts";
import type { KeptExports } from "./kept-exports.ts";
import { hasEffects } from "./load-effects.ts";
import type { Moves } from "./moves.ts";
import { Refused } from "./refused.ts";
import type { TopLevel } from "./top-level.ts";

const quoted = (names: readonly string[]): string =>
  listed(
    names.map((name) => `\`${name}\``),
    "and",
  );

export function followLoads(moves: Moves, source: TopLevel, kept: KeptExports): void {
  const leaving = [...moves.exportsLeaving(source.path).values()];
  const values = leaving.filter(({ typeOnly }) => !typeOnly);
  const listMock = (path: string, start: number | undefined, moved: typeof values): void => {
    if (moved.length === 0) return;
    const places = listed([...new Set(moved.map(({ moving }) => moving.move.to))], "and");
    const message = `not updated: this mock of ${source.path} no longer replaces ${quoted(moved.map(({ was }) => was))}, which moved to ${places}`;
    moves.remarks.push({ path, start, message });
  };
  for (const load of leaving.length > 0 ? moves.dependents.loadsOf(source.path) : []) {
    if (load.via === MOCK && load.names)
      listMock(
        load.from,
        load.start,
        values.filter(({ was }) => mayReplace(moves, load, was)),
      );
    else if (load.via === DECLARED_MODULE) listAugmentation(moves, source, load);
    else if (load.via === JSDOC_TYPE && moves.redirect(source.path, load, load.names)) continue;
    else if (load.via === AUTO_IMPORT && staysAutoImported(moves, source, load)) continue;
    else kept.keep(load.names, load, `this file uses it through ${load.via}`);
  }
  for (const { path } of companionsOf(moves.project, source.path))
    if (path.includes("__mocks__/")) listMock(path, undefined, values);
}

function staysAutoImported(moves: Moves, source: TopLevel, { names = [] }: Load): boolean {
  return names.every((name) => {
    const to = moves.exportsLeaving(source.path).get(name)?.moving.move.to;
    return to === undefined || (name !== "default" && foundByName(moves.layout, to)?.kind === "auto-import");
  });
}

/** A factory that spreads the real module replaces only the names that it mentions. */
function mayReplace({ project }: Moves, { from, start }: Load, name: string): boolean {
  const [call] = /^[^]*?(?:^\S.*|$(?![^]))/m.exec(project.text(from)!.slice(start).replace(/^/, " "))!;
  return !call.includes("...") || call.includes(name);
}

function listAugmentation(moves: Moves, source: TopLevel, { from }: Load): void {
  const text = moves.project.text(from) ?? "";
  for (const { was, moving } of moves.exportsLeaving(source.path).values()) {
    const start = text.search(
      new RegExp(String.raw`\b(?:interface|namespace|enum)\s+${was.replaceAll("$", "\\$")}\b`),
    );
    const message = `not updated: this declaration extends \`${was}\` of ${source.path}, which moved to ${moving.move.to}`;
    if (start >= 0) moves.remarks.push({ path: from, start, message });
  }
}

/** Reports the side effects of having the declarations in this file instead of their source files. */
export function reviewTarget(moves: Moves, target: FileDraft): void {
  const { project, layout } = moves;
  const { path, arrivals, top } = target;
  const say = (message: string): void => void moves.remarks.push({ path, message });
  const sources = [...new Set(arrivals.map(({ source }) => source.path))];
  const arrived = sources
    .flatMap((source) => [...moves.exportsLeaving(source).values()])
    .filter(({ moving }) => moving.move.to === path);
  const offered = top ? exportedNames(project, path) : new Set();
  const gained = arrived.filter(({ name }) => !offered.has(name));
  const values = gained.filter(({ typeOnly }) => !typeOnly).map(({ name }) => name);

  for (const barrel of starsOver(moves, path)) {
    const present = project.tree.hasFile(barrel) ? exportedNames(project, barrel) : new Set();
    const passed = gained.filter(({ name }) => name !== "default" || barrel === path);
    const clash = passed.find(
      ({ name, moving }) => present.has(name) && originOf(project, barrel, name)?.file !== moving.source.path,
    );
    if (clash)
      throw new Refused(
        clash.moving.move,
        `${barrel} re-exports everything from ${path}, and already exports another \`${clash.name}\``,
      );
    const added = passed.map(({ name }) => name).filter((name) => !present.has(name));
    if (added.length > 0 && isPublicEntry(project, barrel))
      say(`the package's entry point ${barrel} now also exports ${quoted(added)}`);
  }
  const found = foundByName(layout, path);
  if (found && found.kind !== "auto-import" && values.length > 0)
    say(
      `this file is ${found.description}, so ${found.framework} may give a special meaning to its new export ${quoted(values)}`,
    );
  for (const load of top && values.length > 0 ? moves.dependents.loadsOf(path) : []) {
    const message = `not updated: this mock of ${path} now also replaces ${quoted(values)}`;
    if (load.via === MOCK && load.names) moves.remarks.push({ path: load.from, start: load.start, message });
  }
  if (top && values.length > 0 && hasEffects(top))
    say(`the top-level statements of this file now also run for the files that import ${quoted(values)}`);

  for (const source of sources.filter((each) => dirname(each) !== dirname(path))) {
    const resolver = resolverOf(layout);
    const [was, now] = [resolver.tsconfigOf(source), resolver.tsconfigOf(path)];
    if (resolver.packageOf(source)?.folder !== resolver.packageOf(path)?.folder)
      say(`this file is in another package than ${source}, so check the dependencies of both packages`);
    else if (was?.includes(source) && !now?.includes(path)) say(`${was.path} does not include this file`);
  }
}
