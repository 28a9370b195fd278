import { basename, dirname } from "node:path";
import { configsIn } from "../../config/discover.ts";
import { acceptedByItsRules } from "../../engine/own-config.ts";
import { type Migration, planMigration } from "../../config/migrate.ts";
import { shownPath } from "../../support/documents/shown-path.ts";
import { adoptKnownFindings } from "../../engine/baseline/adopt-known.ts";
import { BASELINE_FILE } from "../../engine/baseline/name.ts";
import { openWorkspace } from "../../engine/workspace.ts";
import type { Change } from "../../model/project/change.ts";
import { parseYaml } from "../../support/documents/yaml.ts";
import { planChanges } from "../../fix/plan.ts";
import { applyPlan } from "../../fix/transaction.ts";
import type { Notice } from "../../model/project/notice.ts";
import { Project } from "../../model/project/project.ts";
import { printable } from "../../report/style.ts";
import { UserError } from "../../support/errors.ts";
import { listed, plural } from "../../support/text.ts";
import { recoverFirst } from "../changing.ts";
import { defineCommand } from "../command.ts";
import { absoluteArgument } from "../targets.ts";

export default defineCommand({
  usage: "",
  description:
    "Converts the configs of other tools to one espalier.yml. It does not overwrite or delete any file.",
  arity: [0, 0],
  flags: { "dry-run": { type: "boolean", help: "Print the config instead of writing it" } },
  formats: ["human", "json"],
  async run(invocation) {
    const { flags, format, host, print, printJson, printNotices } = invocation;
    await recoverFirst(invocation);
    const config = flags.config === undefined ? undefined : absoluteArgument(host.cwd, flags.config);
    const migration = await planMigration({ cwd: host.cwd, config, untrusted: flags.untrusted });
    if (!migration) {
      throw new UserError("there is no config of another tool to migrate", {
        help: "`espalier init` writes a new config, based on your code.",
      });
    }
    const { file, sources, leftOut, notes, known } = migration;
    const dryRun = flags["dry-run"] === true;
    if (!dryRun) refuseToOverwrite(file);
    // The new file should pass the existing rules. Opening the workspace finds those rules, unless an espalier
    // config hides them.
    const text =
      configsIn(dirname(file)).native.length > 0
        ? migration.text
        : await acceptedByItsRules(await invocation.openWorkspace(), basename(file), migration.text);
    const project = new Project(dirname(file));
    const baseline =
      known.length > 0
        ? await adoptKnownFindings(
            await openWorkspace({
              cwd: project.root,
              config: parseYaml(file, text).data as object,
              cache: false,
            }),
            known,
          )
        : { changes: [], count: 0 };
    const creation: Change = { type: "create", path: basename(file), content: text };
    if (!dryRun) await applyPlan(await planChanges(project, [creation, ...baseline.changes]));

    const path = shownPath(file, host.cwd);
    if (format === "json")
      printJson({
        schema_version: 1,
        dry_run: dryRun,
        path,
        sources,
        left_out: leftOut,
        notes,
        config: text,
        baselined: baseline.count,
      });
    else if (!dryRun) print(summary(path, migration, baseline.count));
    else {
      printNotices([...leftOut, ...notes]);
      print(text);
    }
    return 0;
  },
});

function refuseToOverwrite(file: string): void {
  const [existing] = configsIn(dirname(file)).native;
  if (existing !== undefined) {
    throw new UserError("a config already exists, and `migrate` does not overwrite it", {
      location: { file: existing },
      help: "`espalier migrate --dry-run` prints the converted rules, so that you can copy them.",
    });
  }
}

function summary(path: string, { sources, leftOut, notes }: Migration, baselined: number): string {
  const section = (title: string, items: Notice[]): string[] => {
    const lines = items.map((item) =>
      printable(`  ${item.path === undefined ? "" : `${item.path}: `}${item.message}`),
    );
    return lines.length > 0 ? [[title, ...lines].join("\n")] : [];
  };
  const names = listed(
    sources.map((source) => source.path),
    "and",
  );
  return [
    printable(`Wrote ${path} from ${names}.`),
    ...(baselined > 0 ? [`Put ${plural(baselined, "known violation")} into ${BASELINE_FILE}.`] : []),
    ...section("Not converted, or converted with changes:", leftOut),
    ...section("Notes:", notes),
    printable(`Run \`espalier check\`. It no longer reads ${names}.`),
  ].join("\n\n");
}
