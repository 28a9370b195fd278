import { presetNames } from "../../config/presets.ts";
import { describeKinds, describePreset } from "../../config/reference.ts";
import { byHeading, columns, listKinds } from "../../report/reference.ts";
import { printable } from "../../report/style.ts";
import { UserError } from "../../support/errors.ts";
import { defineCommand, type Invocation } from "../command.ts";

export default defineCommand({
  usage: "",
  description: "Lists the active rules, or all available kinds of rule or presets.",
  arity: [0, 0],
  flags: {
    kinds: { type: "boolean", help: "List every kind of rule, the core ones first" },
    presets: { type: "boolean", help: "List every preset" },
  },
  formats: ["human", "json"],
  async run(invocation) {
    const { kinds, presets } = invocation.flags;
    if (kinds && presets) throw new UserError("`--kinds` and `--presets` cannot be used together");
    await (kinds ? printKinds : presets ? printPresets : listRules)(invocation);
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

async function printKinds({ format, style, print, printJson }: Invocation): Promise<void> {
  const kinds = await describeKinds();
  if (format !== "json") return print(listKinds(kinds, style));
  const groups = [...byHeading(kinds)];
  printJson({
    schema_version: 1,
    kinds: groups.flatMap(([, group]) => group.map(({ name, summary }) => ({ name, summary }))),
    groups: groups.map(([title, group]) => ({ title, kinds: group.map(({ name }) => name) })),
  });
}

async function printPresets({ format, print, printJson }: Invocation): Promise<void> {
  const presets = await Promise.all(
    presetNames().map(async (name) => ({
      name,
      summary: (await describePreset(name))?.description?.split(/(?<=\.)\s/)[0] ?? "",
    })),
  );
  if (format === "json") printJson({ schema_version: 1, presets });
  else print(columns(presets.map(({ name, summary }) => [name, summary.replace(/\s+/g, " ")])));
}
