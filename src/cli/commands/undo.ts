import { isInterrupted, lastTransaction } from "../../fix/journal/state.ts";
import { type KeptFile, undo } from "../../fix/undo.ts";
import { printable } from "../../report/style.ts";
import { plural } from "../../support/text.ts";
import { contextFor, possibleRoots, printParts } from "../changing.ts";
import { defineCommand } from "../command.ts";
import { absoluteArgument } from "../targets.ts";

export default defineCommand({
  usage: "[DIR]",
  description:
    "Reverts the last fix, mv, restructure, scaffold, init, migrate or baseline, even an interrupted one.\n" +
    "It stops if one of the changed files was edited afterwards. DIR selects another project than the current one.",
  arity: [0, 1],
  flags: {
    force: {
      type: "boolean",
      help: "Restore the files that were not edited afterwards, and list the other files",
    },
  },
  formats: ["human", "json"],
  async run(invocation) {
    const { args, flags, host, style } = invocation;
    const start = absoluteArgument(host.cwd, args[0] ?? ".");
    const root = possibleRoots(invocation, start).find(
      (folder) => isInterrupted(folder) || lastTransaction(folder) !== undefined,
    );
    const { interrupted, files, kept } = await undo(root ?? start, { force: flags.force });

    const restored = files.flatMap(({ from }) => from ?? []);
    const isBack = new Set(restored);
    const deleted = files.flatMap(({ to }) => (to === undefined || isBack.has(to) ? [] : to));
    if (invocation.format === "json") {
      invocation.printJson({
        schema_version: 1,
        interrupted,
        restored,
        deleted,
        ...(flags.force && { kept }),
      });
      return 0;
    }
    const { displayPath, quiet } = contextFor(invocation, root ?? start, false);
    const lines = files.map(
      ({ from, to = "" }) =>
        `${style.green(from === undefined ? "deleted " : "restored")} ${printable(displayPath(from ?? to))}`,
    );
    for (const file of kept)
      lines.push(`${style.yellow("kept    ")} ${printable(whyKept(file, displayPath))}`);
    const count = plural(files.length, "file");
    const summary =
      kept.length > 0
        ? `Reverted ${count} of the last change, and kept ${kept.length}. Check the imports to and from the kept files.`
        : `Reverted the ${interrupted ? "interrupted" : "last"} change (${count}).`;
    printParts(invocation, [lines.join("\n"), quiet ? "" : summary]);
    return 0;
  },
});

function whyKept({ from, to, cause, backup }: KeptFile, displayPath: (path: string) => string): string {
  const path = to ?? from ?? cause;
  return [
    `${displayPath(path)}: ${cause === to ? "it was edited afterwards" : `${displayPath(cause)} is in the way`}`,
    ...(from === undefined || from === path ? [] : [`its old path was ${displayPath(from)}`]),
    ...(backup === undefined ? [] : [`its old contents are in ${displayPath(backup)}`]),
  ].join("; ");
}
