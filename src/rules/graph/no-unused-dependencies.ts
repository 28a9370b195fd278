import * as v from "valibot";
import { type UnusedDependency, unusedDependencies } from "../../analysis/dependencies/unused.ts";
import type { Finding, Fix } from "../../kind/finding.ts";
import { type Context, defineKind } from "../../kind/kind.ts";
import { described, matchedAs, oneOrMany } from "../../kind/options.ts";
import { isNpmManifest, NPM_FIELDS } from "../../model/packages/ecosystems/javascript.ts";
import { atDependency, manifestEditor } from "../../model/packages/manifest-edits.ts";
import { dependencyNames } from "../../model/packages/package.ts";
import { packagesOf } from "../../model/packages/packages.ts";
import type { Project } from "../../model/project/project.ts";
import { roleOf } from "../../model/project/roles.ts";
import { groupBy } from "../../support/collections.ts";
import { wildcardToRegex } from "../../support/patterns/wildcard.ts";
import { abridged, listed } from "../../support/text.ts";

const MOST_NAMED = 8;

const LOCK = `${JSON.stringify({
  lockfileVersion: 3,
  packages: { "node_modules/dayjs": { version: "1.0.0" }, "node_modules/moment": { version: "2.0.0" } },
})}\n`;

export default defineKind({
  summary: "Every package in `dependencies` is in use.",
  core: true,
  why: "An unused dependency is still installed, audited and upgraded, and it makes every install slower.",
  description:
    "A package is in use if a file imports or loads it, a command runs it, a config names it, or another used package needs it as a peer " +
    "dependency. espalier reads peer dependencies and command names from the lock file, so you do not have to install anything. If espalier " +
    "cannot be sure, it gives a notice instead of a finding.\n\n" +
    "`paths` selects the package.json files to check. `fix --unsafe` removes the entry from package.json, with or without `fix: true`.",
  paths: "optional",
  reportsUnusedCode: true,
  options: {
    dev: described("Also check `devDependencies`.", v.optional(v.boolean(), false)),
    ignore: described(
      "Packages that are used in a way that espalier cannot see. `*` matches any text, as in `@fontsource/*`.",
      v.optional(oneOrMany(matchedAs("wildcard", v.pipe(v.string(), v.nonEmpty()))), []),
    ),
  },
  fixes: { dependency_remove: {} },
  examples: [
    {
      rule: {},
      good: {
        "package.json": '{\n  "dependencies": {\n    "dayjs": "^1.0.0"\n  }\n}\n',
        "package-lock.json": LOCK,
        "index.js": 'import "dayjs";\n',
      },
      bad: {
        "package.json": '{\n  "dependencies": {\n    "dayjs": "^1.0.0",\n    "moment": "^2.0.0"\n  }\n}\n',
        "package-lock.json": LOCK,
        "index.js": 'import "dayjs";\n',
      },
    },
  ],
  covers: (path) => isNpmManifest(path),
  check(context) {
    const { project, options, selects, rule } = context;
    const owners = packagesOf(project).all.filter(
      ({ manifestPath }) =>
        isNpmManifest(manifestPath) && selects(manifestPath) && roleOf(manifestPath) !== "fixture",
    );
    if (owners.length === 0 && rule.globs.length > 0 && context.files.length > 0)
      context.notice("`paths` selects no package.json, so no dependency was checked");
    const ignored = options.ignore.map(wildcardToRegex);
    const declared = owners.flatMap((owner) => dependencyNames(owner));
    for (const [at, pattern] of ignored.entries())
      if (!declared.some((name) => pattern.test(name)))
        context.matchedNothing(`\`${options.ignore[at]}\` in \`ignore\``);

    const unused = unusedDependencies(
      project,
      owners,
      options.dev ? ["production", "dev"] : ["production"],
    ).filter(({ name }) => !ignored.some((pattern) => pattern.test(name)));
    noticeDoubts(context, unused);
    return unused.filter(({ doubt }) => doubt === undefined).map((entry) => toFinding(project, entry));
  },
});

function noticeDoubts(context: Context<unknown>, unused: readonly UnusedDependency[]): void {
  const doubtful = unused.filter(({ doubt }) => doubt !== undefined);
  for (const entries of groupBy(doubtful, ({ owner, doubt }) => `${owner.folder}\0${doubt}`).values()) {
    const { owner, doubt } = entries[0]!;
    const names = abridged(
      entries.map(({ name }) => `\`${name}\``),
      MOST_NAMED,
    );
    context.notice(
      `${listed(names, "and")} may be unused. espalier cannot be sure, because ${doubt}`,
      owner.manifestPath,
    );
  }
}

function toFinding(project: Project, entry: UnusedDependency): Finding {
  const { owner, section, name, borrower } = entry;
  const field = NPM_FIELDS[section];
  return {
    ...atDependency(project, owner.manifestPath, field, name),
    message: `\`${name}\` is in \`${field}\`, but nothing ${borrower === undefined ? "" : "in this package "}uses it`,
    help: advice(entry),
    context: { package: name },
    identity: { subject: name },
    fix: () => removal(project, entry),
  };
}

function advice({ borrower, brings }: UnusedDependency): string {
  if (borrower !== undefined)
    return `${borrower} imports it without declaring it. Move the entry to the package.json of that file.`;
  if (brings !== undefined)
    return `It installs \`${brings}\`, which the code imports without declaring it. Declare \`${brings}\` in its place.`;
  return "Remove it, and then run the install again. If something loads it in a way that espalier cannot see, list it under `ignore`.";
}

async function removal(project: Project, { owner, section, name, brings }: UnusedDependency): Promise<Fix> {
  if (brings !== undefined)
    return { declined: `it installs \`${brings}\`, which the code imports; declare that first` };
  const path = owner.manifestPath;
  const editor = manifestEditor(project, path);
  if (typeof editor === "string") return { declined: editor };
  const { mentionOf } = await import("../../analysis/dependencies/mentions.ts");
  const mention = mentionOf(project, owner, name);
  if (mention !== undefined)
    return { declined: `a string at ${mention} has the package's name, and may load it` };
  return {
    description: `Remove \`${name}\` from \`${NPM_FIELDS[section]}\``,
    changes: [{ type: "edit", path, edits: editor.remove([NPM_FIELDS[section], name]) }],
    unsafe: true,
  };
}
