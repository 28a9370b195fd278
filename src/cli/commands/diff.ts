import { diffPicture } from "../../report/review/diff-picture.ts";
import { COMMENT, diffOutline, EVERYTHING, screenOutline } from "../../report/review/diff.ts";
import { outlineAsMarkdown, outlineAsText } from "../../report/review/outline.ts";
import { diffArchitecture } from "../../review/diff/diff.ts";
import { choice } from "../arguments.ts";
import { defineCommand } from "../command.ts";
import { openTarget } from "../open-targets.ts";
import { folderArgument } from "../targets.ts";

export default defineCommand({
  usage: "[DIR]",
  description:
    "Shows what a change does to the architecture: dependencies, cycles, exported names, findings and the baseline.\n" +
    "It compares the working tree with a git commit. DIR selects the project; the whole project is always compared.",
  arity: [0, 1],
  flags: {
    base: {
      type: "string",
      value: "REF",
      help: "Compare with the commit where the branch left REF (default HEAD)",
    },
    by: { type: "string", value: "UNIT", help: "Show dependencies by module (default) or by folder" },
    all: { type: "boolean", help: "Do not shorten the lists" },
  },
  formats: ["human", "json", "markdown"],
  async run(invocation) {
    const { args, flags, format, host, print } = invocation;
    const by = choice("by", flags.by ?? "module", ["module", "folder"]);
    const { workspace } = await openTarget({
      ...invocation,
      args: args.map((folder) => folderArgument(host.cwd, folder)),
      flags: { ...flags, base: undefined },
      openWorkspace: (from) => invocation.openWorkspace(from, { everyLanguage: true }),
    });
    const diff = await diffArchitecture(workspace, { base: flags.base, by });

    invocation.printNotices(diff.notices);
    const outline =
      format === "human" && !flags.all
        ? screenOutline(diff)
        : diffOutline(diff, flags.all ? EVERYTHING : COMMENT);
    if (format === "json") invocation.printJson(diff);
    else if (format === "human") print(outlineAsText(outline, invocation.style));
    else print(outlineAsMarkdown("Changes to the architecture", outline, diffPicture(diff)));
    return flags["fail-on-notice"] && diff.notices.length > 0 ? 1 : 0;
  },
});
