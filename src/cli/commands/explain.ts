import { idOf } from "../../config/layer.ts";
import { presetNameIn, presetNames } from "../../config/presets.ts";
import { describeKind, describePreset, describePublished } from "../../config/reference.ts";
import { inPrintedSpelling } from "../../config/spelling.ts";
import { shownPath } from "../../support/documents/shown-path.ts";
import { toYaml } from "../../support/documents/write.ts";
import type { Workspace } from "../../engine/workspace.ts";
import { summaryOf } from "../../report/instructions.ts";
import { explainKind, explainPreset, indented } from "../../report/reference.ts";
import { printable } from "../../report/style.ts";
import { kindNames } from "../../rules/registry.ts";
import { formatLocation, UserError } from "../../support/errors.ts";
import { suggestSpelling } from "../../support/spelling.ts";
import { defineCommand, type Invocation } from "../command.ts";
import type { Rule } from "../../kind/kind.ts";

export default defineCommand({
  usage: "RULE | KIND | PRESET",
  description: "Describes a rule in your config (give its id), a kind of rule, or a preset.",
  arity: [1, 1],
  flags: {
    all: { type: "boolean", help: "Also show the options for other tools' configs, and other spellings" },
  },
  formats: ["human", "json"],
  async run(invocation) {
    const { args, flags, format, style, print, printJson } = invocation;
    const name = args[0]!;
    const kind = await describeKind(name);
    let preset = await describePreset(presetNameIn(name) ?? name);
    // A broken config must not block the manual: that is when the user needs it most.
    const workspace = await invocation.openWorkspace().catch((error: unknown) => {
      if (!(error instanceof UserError) || (!kind && !preset)) throw error;
    });
    const rules = workspace?.rules.filter(({ id }) => id === name) ?? [];
    if (workspace && rules.length === 0 && !kind && !preset) {
      preset = await describePublished(name, workspace.config.root, flags.untrusted === true);
      if (!preset) throw unknownName(name, workspace);
    }

    if (format === "json") {
      const settings = rules.map((rule) => ({ ...settingsOf(rule), source: sourceOf(rule, invocation) }));
      printJson({ schema_version: 1, rules: settings, kind, preset });
      return 0;
    }
    const parts = await Promise.all(rules.map((rule) => explainRule(rule, invocation, kind !== undefined)));
    if (kind) parts.push(explainKind(kind, style, flags.all === true));
    if (preset) parts.push(explainPreset(preset, style));
    print(parts.join("\n\n"));
    return 0;
  },
});

function settingsOf({ id, kindName, level, spec }: Rule): Record<string, unknown> {
  return { id, kind: kindName, level, ...spec.fields };
}

function sourceOf({ place: { location } }: Rule, { host }: Invocation): string {
  return formatLocation({ file: shownPath(location.file, host.cwd), line: location.line });
}

async function explainRule(rule: Rule, invocation: Invocation, kindFollows: boolean): Promise<string> {
  const { style } = invocation;
  const title = `${style.bold(printable(rule.id))} ${style.dim(`(${printable(sourceOf(rule, invocation))})`)}`;
  const parts = [
    `${title}\n${printable(summaryOf(rule))}`,
    indented(toYaml(await inPrintedSpelling(settingsOf(rule)))),
  ];
  if (!kindFollows) parts.push(`\`espalier explain ${rule.kindName}\` shows an example and all options.`);
  return parts.join("\n\n");
}

function unknownName(name: string, { config }: Workspace): UserError {
  const ids = config.rules.map(idOf);
  if (ids.includes(name)) return new UserError(`the rule \`${name}\` is off`);
  const presets = presetNames().map((preset) => (name.includes(":") ? `espalier:${preset}` : preset));
  return new UserError(`\`${name}\` is not a rule, a kind or a preset`, {
    help:
      suggestSpelling(name, [...ids, ...kindNames(), ...presets]) ??
      "`espalier list` shows the active rules.",
  });
}
