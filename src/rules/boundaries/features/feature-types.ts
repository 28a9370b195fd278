import { isSourceFile } from "../../../model/languages/javascript/source-files.ts";
import { pathsBelow } from "../../../support/sorted-paths.ts";
import { basename, isWithin, joinPath } from "../../../support/paths.ts";
import { suggestSpelling } from "../../../support/spelling.ts";
import { listed, plural } from "../../../support/text.ts";
import type { Finding } from "../../../kind/finding.ts";
import { type Context, defineKind } from "../../../kind/kind.ts";
import type { Feature } from "../../../analysis/boundaries/feature-model.ts";
import { type BlockOptions, type FeatureOptions, featureOptions, featuresIn } from "./options.ts";

type Problem = FeatureOptions["allow"][number];

interface FeatureType {
  maxFiles: number | undefined;
  blocks: ReadonlyMap<string, BlockOptions | null>;
}

export default defineKind({
  summary: "Every feature has a type, and contains only the building blocks of that type.",
  peer: { tool: "feature-lint", prefer: "`tree` with `shapes`" },
  description:
    "The subfolders of a feature are its blocks. Folders named `public` and `private` are not blocks, but their subfolders are. The type of " +
    "a feature is the first of these that exists: the type given in `features`, the only type whose `name_pattern` matches, the nearest " +
    "`child_type` above the feature, and `default_type`. `paths` selects the files that count as source files.",
  paths: "optional",
  anchoredBy: "root",
  options: featureOptions,
  examples: [
    {
      rule: { root: "src", types: { api: { name_pattern: "^api-", blocks: ["routes", "models"] } } },
      good: { "src/api-users/routes/list.ts": "" },
      bad: { "src/api-users/helpers/pad.ts": "" },
    },
  ],
  covers: (path, { options }) => isWithin(path, joinPath(options.root)),
  check(context) {
    const { project, options } = context;
    const settings = new Map(Object.entries(options.features));
    const declared = Object.entries(options.types);
    const features = featuresIn(project.tree, options);
    if (features.length === 0) context.matchedNothing("`root`");
    const names = new Set(features.map(({ name }) => name));
    for (const name of settings.keys())
      if (!names.has(name)) context.matchedNothing(`the feature \`${name}\``);

    const types = new Map(
      declared.map(([name, { max_files: maxFiles, blocks }]): [string, FeatureType] => [
        name,
        {
          maxFiles,
          blocks: new Map(
            Array.isArray(blocks) ? blocks.map((each) => [each, null]) : Object.entries(blocks),
          ),
        },
      ]),
    );
    return features.flatMap((feature) => {
      const type = feature.type === undefined ? undefined : types.get(feature.type);
      const limit = settings.get(feature.name)?.max_files ?? type?.maxFiles ?? options.max_files;
      const problems = [...typeProblems(feature, types), ...(type ? unknownBlocks(feature, type) : [])];
      return [
        ...problems.filter(({ identity }) => !options.allow.includes(identity.subject)),
        ...feature.blocks.flatMap((block) =>
          contentProblems(block, type?.blocks.get(basename(block)), limit, context),
        ),
      ];
    });
  },
});

function problem(subject: Problem, path: string, message: string, help: string | undefined) {
  return { path, message, help, identity: { subject } };
}

const quoted = (name: string): string => `\`${name}\``;

function* typeProblems(
  { name, folder, type, matchedTypes }: Feature,
  types: ReadonlyMap<string, FeatureType>,
) {
  const matches = `its name matches ${listed(matchedTypes.map(quoted), "and")}`;
  if (type === undefined) {
    const help =
      "Rename the feature so that the pattern of exactly one type matches, or give the feature a type.";
    const cause = matchedTypes.length > 0 ? `, since ${matches}` : "";
    yield problem("missing_type", folder, `the feature \`${name}\` has no type${cause}`, help);
    return;
  }
  if (!types.has(type)) {
    const help = suggestSpelling(type, types.keys()) ?? "Declare the type.";
    yield problem("unknown_type", folder, `the feature \`${name}\` has the unknown type \`${type}\``, help);
  }
  if (matchedTypes.some((matched) => matched !== type)) {
    const message = `the feature \`${name}\` has the type \`${type}\`, but ${matches}`;
    yield problem("wrong_type", folder, message, "Rename the feature, or change its type.");
  }
}

function unknownBlocks(feature: Feature, { blocks }: FeatureType) {
  return feature.blocks
    .filter((block) => !blocks.has(basename(block)))
    .map((block) =>
      problem(
        "unknown_block",
        block,
        `a feature of the type \`${feature.type}\` has no block \`${basename(block)}\``,
        suggestSpelling(basename(block), blocks.keys()) ?? "Add it to the type's blocks, or move its files.",
      ),
    );
}

function contentProblems(
  block: string,
  own: BlockOptions | null | undefined,
  featureLimit: number | undefined,
  { project, selects }: Context<FeatureOptions>,
): Finding[] {
  const limit = own?.max_files ?? featureLimit;
  const pattern = own?.file_pattern;
  if (limit === undefined && !pattern) return [];
  const files = pathsBelow(project.tree.files, block).filter((file) => isSourceFile(file) && selects(file));
  const findings = files
    .filter((file) => pattern && !pattern.regex.test(basename(file)))
    .map((path): Finding => ({
      path,
      message: `the name of a file in \`${basename(block)}\` must match \`${pattern!.text}\``,
      help: "Rename the file, or move it to another block.",
    }));
  if (limit !== undefined && files.length > limit) {
    findings.push({
      path: block,
      message: `this block has ${plural(files.length, "source file")}, and the limit is ${limit}`,
      help: "Split the feature, or move a part of it into a child feature.",
      identity: { subject: "max_files" },
    });
  }
  return findings;
}
