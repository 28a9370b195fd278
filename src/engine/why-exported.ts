// Who uses the exports of a file.
import type { Rule } from "../kind/kind.ts";
import type { Project } from "../model/project/project.ts";
import { followTaking, offeredBy } from "../model/symbols/re-exports.ts";
import { filesOffering, reExportsOf, takersIn, takersOf } from "../model/symbols/takers.ts";
import { UserError } from "../support/errors.ts";
import { LineIndex } from "../support/positions.ts";
import { suggestSpelling } from "../support/spelling.ts";
import { entryPointsOf } from "./why-in-use.ts";

export interface ExportCount {
  name: string;
  /** How many files use it. */
  users: number;
  /** An entry point exports it, so code outside the project may use it. */
  public: boolean;
}

export interface ExportUser {
  from: string;
  line: number;
  /** Such as "an import" or "a JSDoc type". */
  via: string;
  /** The files that re-export the name on the way, starting with the one that `from` names. */
  through: string[];
  /** The user imports the whole module, so it may or may not use this name. */
  takes_all: boolean;
}

export interface ExportAccount {
  /** The file that declares the export. If the requested file only has `export *`, this is another file. */
  path: string;
  name: string;
  users: ExportUser[];
  re_exports: { from: string; line: number; as: string }[];
  /** The entry points that export it. */
  entries: { file: string; reason: string }[];
}

/** In the order of the file. Empty for a language that has no exports. */
export async function exportCounts(
  project: Project,
  rules: readonly Rule[],
  path: string,
): Promise<ExportCount[]> {
  const takers = takersIn(project, path);
  const offers = await offersOf(project, rules, path);
  return Array.from(takers, ([name, own]) => ({
    name,
    users: new Set(own.map(({ from }) => from)).size,
    public: offers.some(({ names }) => names.has(name)),
  }));
}

export async function accountOfExport(
  project: Project,
  rules: readonly Rule[],
  asked: string,
  name: string,
): Promise<ExportAccount> {
  const owners: string[] = [];
  followTaking(project, { to: asked, names: [name] }, (file) => owners.push(file));
  const [path] = owners;
  if (path === undefined)
    throw new UserError(`${asked} does not export \`${name}\``, {
      help: suggestSpelling(name, offeredBy(project, asked)),
    });
  const offers = await offersOf(project, rules, path);
  return {
    path,
    name,
    users: takersOf(project, path, name).map(({ from, start, via, through, names }) => ({
      from,
      line: new LineIndex(project.text(from) ?? "").position(start).line,
      via,
      through: through.map((edge) => edge.from),
      takes_all: names === undefined,
    })),
    re_exports: reExportsOf(project, path, name).map(({ edge, alias }) => ({
      from: edge.from,
      line: edge.line,
      as: alias,
    })),
    entries: offers.flatMap(({ file, reason, names }) => (names.has(name) ? { file, reason } : [])),
  };
}

/** The entry points that re-export a file, each with the names from that file that it exports. */
async function offersOf(project: Project, rules: readonly Rule[], path: string) {
  const unseen = filesOffering(project, path);
  const entries = (await entryPointsOf(project, rules)).filter(({ file }) => unseen.delete(file));
  return entries.map(({ file, reason }) => {
    const names = new Set<string>();
    followTaking(project, { to: file, names: undefined }, (at, name) => {
      if (at === path) names.add(name);
    });
    return { file, reason, names };
  });
}
