import { presetNames } from "../../config/presets.ts";
import { describeKind, describePreset } from "../../config/reference.ts";
import { columns } from "../../report/reference.ts";
import { printable } from "../../report/style.ts";
import { kindNames } from "../../rules/registry.ts";
import { UserError } from "../../support/errors.ts";
import { defineCommand, type Invocation } from "../command.ts";

export default defineCommand({
  usage: "",
  description: "Lists the rules in force, or the kinds or presets that there are.",
  arity: [0, 0],
  flags: {
    kinds: { type: "boolean", help: "List every kind of rule" },
    presets: { type: "boolean", help: "List every preset" },
  },
  formats: ["human", "json"],
  async run(invocation) {
    const { kinds, presets } = invocation.flags;
    if (kinds && presets) throw new UserError("`--kinds` and `--presets` cannot go together");
    if (kinds)
      await listCatalogue(
        "kinds",
        kindNames(),
        async (name) => (await describeKind(name))?.summary,
        invocation,
      );
    else if (presets) {
      const firstSentence = async (name: string) =>
        (await describePreset(name))?.description?.split(/(?<=\.)\s/)[0];
      await listCatalogue("presets", presetNames(), firstSentence, invocation);
    } else await listRules(invocation);
    return 0;
  },
});

async function listRules({
  openWorkspace,
  format,
  flags,
  print,
  printJson,
  printNotices,
}: Invocation): Promise<void> {
  const { config, rules } = await openWorkspace();
  printNotices(config.notices);
  const rows = rules.map(({ id, kindName, level, when, policyUrl }) => ({
    id,
    kind: kindName,
    level,
    when,
    policy_url: policyUrl,
  }));
  if (format === "json") return printJson({ schema_version: 1, rules: rows });
  for (const { id, level, when, policy_url } of rows) {
    const link = policy_url === undefined || flags["no-docs"] ? "" : ` (${policy_url})`;
    print(printable(`${level.padEnd(8)} ${id}${when === undefined ? "" : " [when]"}${link}`));
  }
}

async function listCatalogue(
  key: string,
  names: string[],
  summaryOf: (name: string) => Promise<string | undefined>,
  { format, print, printJson }: Invocation,
): Promise<void> {
  const rows = await Promise.all(
    names.map(async (name) => ({ name, summary: (await summaryOf(name)) ?? "" })),
  );
  if (format === "json") printJson({ schema_version: 1, [key]: rows });
  else print(columns(rows.map(({ name, summary }) => [name, summary.replace(/\s+/g, " ")])));
}
