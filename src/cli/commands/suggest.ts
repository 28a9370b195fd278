import { configText, leftOutLines, proposalAsJson } from "../../infer/config-text.ts";
import { proposeLanguages } from "../../infer/languages.ts";
import { proposeForLeftovers } from "../../infer/leftovers.ts";
import type { Proposal } from "../../infer/proposal.ts";
import { isCovered, isWritten, propose } from "../../infer/propose.ts";
import { printable, type Style } from "../../report/style.ts";
import { compareText } from "../../support/paths.ts";
import { abridged } from "../../support/text.ts";
import { choice } from "../arguments.ts";
import { defineCommand } from "../command.ts";
import { folderArgument } from "../targets.ts";

const CONFIDENCES = ["high", "medium", "low"] as const;

/** How many example files the text output shows. The JSON output lists all of them. */
const SHOWN_FOLLOWING = 3;
const SHOWN_BREAKING = 20;

export default defineCommand({
  usage: "[DIR]",
  description:
    "Proposes rules that nearly all of the code already follows, and that are not in the config yet. It writes no file.",
  arity: [0, 1],
  flags: {
    confidence: {
      type: "string",
      value: "LEVEL",
      help: "The lowest confidence to show: low, medium (default) or high",
    },
    "include-bundled": { type: "boolean", help: "Also show presets that the config already extends" },
    explain: { type: "boolean", help: "Show the files that each proposal is based on, and its config text" },
  },
  formats: ["human", "yaml", "json"],
  async run({ args, flags, host, format, style, print, printJson, printNotices, openWorkspace }) {
    const least = CONFIDENCES.indexOf(choice("confidence", flags.confidence ?? "medium", CONFIDENCES));
    const { config, project } = await openWorkspace(folderArgument(host.cwd, args[0]), {
      everyLanguage: true,
    });
    const doubt = ({ confidence }: Proposal): number => CONFIDENCES.indexOf(confidence);
    const isNew = (proposal: Proposal): boolean =>
      config.source === "default" ||
      ("extension" in proposal && flags["include-bundled"]) ||
      !isCovered(proposal, config);
    const proposed = await propose(project);
    const leftOut = proposed.leftOut.filter(
      (each) => config.source === "default" || !isWritten(each, config),
    );
    const proposals = [
      ...proposeLanguages(project),
      ...proposed.proposals,
      ...(await proposeForLeftovers(project)),
    ]
      .filter((proposal) => doubt(proposal) <= least && isNew(proposal))
      .sort((a, b) => doubt(a) - doubt(b) || compareText(a.id, b.id));

    printNotices(project.notices);
    if (format === "yaml") print(configText(proposals));
    else if (format === "json") {
      const generated_at = new Date().toISOString();
      printJson({
        schema_version: 1,
        format: "suggest",
        generated_at,
        proposals: proposals.map((proposal) => ({
          ...proposalAsJson(proposal),
          ...(flags.explain && { files: proposal.files }),
        })),
        left_out: leftOut,
        notices: project.notices,
      });
    } else if (proposals.length === 0) print(["Nothing to suggest.", ...leftOutLines(leftOut)].join("\n"));
    else {
      const lines = proposals.map(
        (proposal) => asText(proposal, style) + (flags.explain ? `\n${explanation(proposal, style)}\n` : ""),
      );
      print(
        [
          ...lines,
          "\n`espalier suggest --format yaml` prints these proposals as config that you can copy.",
          ...leftOutLines(leftOut),
        ].join("\n"),
      );
    }
    return 0;
  },
});

function explanation(proposal: Proposal, style: Style): string {
  const list = (title: string, places: readonly string[], most: number): string[] =>
    places.length === 0
      ? []
      : [
          `  ${style.dim(title)}`,
          ...abridged([...new Set(places)], most).map((place) => `    ${printable(place)}`),
        ];
  return [
    ...list("Seen in", proposal.files.following, SHOWN_FOLLOWING),
    ...list("Would report", proposal.files.breaking, SHOWN_BREAKING),
    configText([proposal]),
  ].join("\n");
}

function asText({ id, confidence, summary, evidence }: Proposal, style: Style): string {
  return `${style.dim(confidence.padEnd(6))} ${style.bold(printable(id))}: ${printable(`${summary} (${evidence})`)}`;
}
