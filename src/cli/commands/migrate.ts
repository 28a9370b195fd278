import { writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { configsIn } from "../../config/discover.ts";
import { type Migration, planMigration } from "../../config/migrate.ts";
import type { Notice } from "../../project/notice.ts";
import { printable } from "../../report/style.ts";
import { describeError, UserError } from "../../support/errors.ts";
import { toSlashes } from "../../support/paths.ts";
import { listed } from "../../support/text.ts";
import { defineCommand } from "../command.ts";
import { absoluteArgument } from "../targets.ts";

export default defineCommand({
  usage: "",
  description:
    "Writes an espalier.yml that says what the other tools' configs say. It overwrites and deletes nothing.",
  arity: [0, 0],
  flags: { "dry-run": { type: "boolean", help: "Print the config instead of writing it" } },
  formats: ["human", "json"],
  async run({ flags, format, host, print, printJson, printNotices }) {
    const config = flags.config === undefined ? undefined : absoluteArgument(host.cwd, flags.config);
    const migration = await planMigration({ cwd: host.cwd, config, untrusted: flags.untrusted });
    if (!migration) {
      throw new UserError("there is no config of another tool to migrate", {
        help: "`espalier init` writes a config from the code itself.",
      });
    }
    const { file, text, sources, leftOut, notes } = migration;
    const written = !flags["dry-run"];
    if (written) write(migration);

    const path = toSlashes(relative(host.cwd, file));
    if (format === "json")
      printJson({ schema_version: 1, path, written, sources, left_out: leftOut, notes, config: text });
    else if (written) print(summary(path, migration));
    else {
      printNotices([...leftOut, ...notes]);
      print(text);
    }
    return 0;
  },
});

function write({ file, text }: Migration): void {
  const [existing] = configsIn(dirname(file)).native;
  if (existing !== undefined) {
    throw new UserError("there is a config already, and it is not overwritten", {
      location: { file: existing },
      help: "`espalier migrate --dry-run` prints the rules, for you to copy.",
    });
  }
  try {
    writeFileSync(file, text, { flag: "wx" });
  } catch (cause) {
    throw new UserError(`the file was not written: ${describeError(cause)}`, { location: { file }, cause });
  }
}

function summary(path: string, { sources, leftOut, notes }: Migration): string {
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
    ...section("Not carried over as it was:", leftOut),
    ...section("Worth knowing:", notes),
    printable(`Run \`espalier check\`. It no longer reads ${names}.`),
  ].join("\n\n");
}
