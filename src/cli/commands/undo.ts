import { isInterrupted, lastTransaction } from "../../fix/journal/state.ts";
import { undo } from "../../fix/undo.ts";
import { printable } from "../../report/style.ts";
import { plural } from "../../support/text.ts";
import { contextFor, possibleRoots, printParts } from "../changing.ts";
import { defineCommand } from "../command.ts";
import { absoluteArgument } from "../targets.ts";

export default defineCommand({
  usage: "[DIR]",
  description:
    "Takes back the last change that espalier made, or one that was interrupted.\n" +
    "It refuses if any of those files has changed since. DIR is the project, if it is not the current one.",
  arity: [0, 1],
  flags: {},
  formats: ["human", "json"],
  async run(invocation) {
    const { args, host, style } = invocation;
    const start = absoluteArgument(host.cwd, args[0] ?? ".");
    const root = possibleRoots(invocation, start).find(
      (folder) => isInterrupted(folder) || lastTransaction(folder) !== undefined,
    );
    const { interrupted, files } = await undo(root ?? start);

    const restored = files.flatMap(({ from }) => from ?? []);
    const kept = new Set(restored);
    const deleted = files.flatMap(({ to }) => (to === undefined || kept.has(to) ? [] : to));
    if (invocation.format === "json") {
      invocation.printJson({ schema_version: 1, interrupted, restored, deleted });
      return 0;
    }
    const { displayPath, quiet } = contextFor(invocation, root ?? start, false);
    const lines = files.map(
      ({ from, to = "" }) =>
        `${style.green(from === undefined ? "deleted " : "restored")} ${printable(displayPath(from ?? to))}`,
    );
    const summary = `Took back the ${interrupted ? "interrupted" : "last"} change, of ${plural(files.length, "file")}.`;
    printParts(invocation, [lines.join("\n"), quiet ? "" : summary]);
    return 0;
  },
});
