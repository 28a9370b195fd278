import { ownConfigOf } from "../../fix/own-config.ts";
import { planChanges } from "../../fix/plan.ts";
import type { ChangeOf } from "../../fix/refusal.ts";
import type { DeclarationMove } from "../../model/languages/declaration-move.ts";
import { Listings, statOnDisk } from "../../model/project/disk-entries.ts";
import type { Project } from "../../model/project/project.ts";
import { UserError } from "../../support/errors.ts";
import { pathFrom } from "../../support/native-paths.ts";
import { basename, childPath, dirname, isWithin } from "../../support/paths.ts";
import { shellQuoted } from "../../support/shell.ts";
import { carryOut, contextFor, dryRunFlag, openRepository, recoverFirst, settingsFlag } from "../changing.ts";
import { defineCommand } from "../command.ts";
import { declarationMoveIn } from "../declaration-moves.ts";
import type { MappedMove } from "../move-map.ts";
import { absoluteArgument, globMatches, isGlobArgument, projectPath } from "../targets.ts";

type MoveChange = ChangeOf<"move">;

export default defineCommand({
  usage: "FROM... TO",
  description:
    "Moves files or folders, and updates the imports and settings that refer to them.\nReferences that cannot be updated are listed.\n" +
    "The files move into the folder TO if TO is an existing folder or ends in a slash, or if FROM is several paths or a quoted glob.\n" +
    "With FILE#name[,name] as FROM, top-level declarations move to the file TO, and their importers are updated.\n" +
    "With --package, the folder FROM becomes a package of the workspace, in the folder TO.",
  arity: [0, Infinity],
  flags: {
    ...dryRunFlag,
    map: {
      type: "string",
      value: "FILE",
      help: "Make all the moves in FILE at once: `FROM -> TO` on each line",
    },
    package: {
      type: "string",
      value: "NAME",
      help: "Make the folder a workspace package with this name",
    },
    ...settingsFlag,
  },
  formats: ["human", "json"],
  async run(invocation) {
    const { args, flags, host } = invocation;
    if (flags.map === undefined ? args.length < 2 : args.length > 0) {
      throw new UserError(`too ${flags.map === undefined ? "few" : "many"} arguments`, {
        help: "Usage: espalier mv FROM... TO, or espalier mv --map FILE",
      });
    }
    if (flags.package !== undefined && args.length !== 2) {
      throw new UserError("`--package` needs two arguments: the folder and its new path", {
        help: "Usage: espalier mv DIR packages/x --package @scope/x",
      });
    }
    const map = flags.map === undefined ? undefined : absoluteArgument(host.cwd, flags.map);
    await recoverFirst(invocation);
    const workspace = await openRepository(invocation);
    const { project } = workspace;
    const options = {
      settings: !flags["no-settings"],
      ownConfig: ownConfigOf(workspace),
      map: map && pathFrom(project.root, map),
    };
    const dryRun = flags["dry-run"] === true;
    if (flags.package !== undefined) {
      const { planExtraction } = await import("../../fix/extraction.ts");
      const [from, to] = [
        sourcePath(project, host.cwd, args[0]!),
        projectPath(project.root, host.cwd, args[1]!),
      ];
      await carryOut(invocation, await planExtraction(project, { from, to, name: flags.package }, options), {
        dryRun,
      });
      return 0;
    }
    const written =
      map === undefined
        ? args.slice(0, -1).map((from) => ({ from, to: args.at(-1)! }))
        : await (await import("../move-map.ts")).readMoveMap(map);
    const parsed = written.map((each) => declarationMoveIn(project, host.cwd, each));
    const declarations = parsed.filter((each) => each !== undefined);
    const files = written.filter((_, at) => !parsed[at]);
    if (map === undefined && declarations.length > 0 && files.length > 0) {
      throw new UserError("declarations and files cannot move to the same target", {
        help: "To move both at once, list the moves in a file and pass it with `--map`.",
      });
    }
    const moves =
      map === undefined && declarations.length === 0
        ? movesInArguments(project, host.cwd, args)
        : movesInMap(project, host.cwd, files);
    const suggest = ({ from, names, to }: DeclarationMove): string => {
      const { displayPath } = contextFor(invocation, project.root, false);
      const [source, target] = [`${displayPath(from)}#${names.join(",")}`, displayPath(to)];
      return map === undefined
        ? `This move would work: espalier mv ${shellQuoted(source)} ${shellQuoted(target)}`
        : `This line of the map would work: ${source} -> ${target}`;
    };
    const plan =
      declarations.length === 0
        ? await planChanges(project, moves, options)
        : await (
            await import("../../fix/declarations.ts")
          ).planDeclarationChanges(project, declarations, { ...options, afterwards: moves, suggest });
    await carryOut(invocation, plan, { dryRun });
    return 0;
  },
});

function movesInArguments(project: Project, cwd: string, args: readonly string[]): MoveChange[] {
  const [written, sources] = [args.at(-1) ?? "", args.slice(0, -1)];
  const target = projectPath(project.root, cwd, written);
  const isGlob = (argument: string): boolean => isGlobArgument(cwd, argument);
  const paths = sources.flatMap((argument) =>
    isGlob(argument) ? matchesOf(project, cwd, argument, target) : sourcePath(project, cwd, argument),
  );
  const isInto =
    sources.length > 1 || sources.some(isGlob) || /[/\\]$/.test(written) || isFolder(project, target);
  return [...new Set(paths)].map((from) => ({
    type: "move",
    from,
    to: isInto ? childPath(target, basename(from)) : target,
  }));
}

/** In a map, TO is the exact new path even if it is a folder now, because that folder may move away too. */
function movesInMap(project: Project, cwd: string, lines: readonly MappedMove[]): MoveChange[] {
  const moves = lines.map((written): MoveChange => {
    const [from, to] = [sourcePath(project, cwd, written.from), projectPath(project.root, cwd, written.to)];
    const isInto = /[/\\]$/.test(written.to) && !/[/\\]$/.test(written.from);
    return { type: "move", from, to: isInto ? childPath(to, basename(from)) : to };
  });
  return moves.filter(({ from, to }) => from !== to);
}

/**
 * A matching folder moves with its contents. Paths that are already in the target, or that contain the target,
 * do not move.
 */
function matchesOf(project: Project, cwd: string, glob: string, target: string): string[] {
  const matches = globMatches(
    project,
    cwd,
    glob,
    (path) => !isWithin(target, path) && dirname(path) !== target,
  );
  if (matches.length > 0) return matches;
  throw new UserError(`${glob} matches nothing that could move to ${target || "the root"}`);
}

/** Compares the exact name, so that `mv Button button` is a rename on a case-insensitive disk too. */
function isFolder({ root }: Project, path: string): boolean {
  return new Listings(root).has(path) && statOnDisk(root, path)?.isDirectory() === true;
}

/** Some disks find a name in either Unicode form (NFC or NFD), but the tree has only one form. */
function sourcePath({ root, tree }: Project, cwd: string, argument: string): string {
  const path = projectPath(root, cwd, argument);
  const spellings = [path, path.normalize("NFC"), path.normalize("NFD")];
  return spellings.find((each) => tree.hasFile(each) || tree.hasFolder(each)) ?? path;
}
