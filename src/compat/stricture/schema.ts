import * as v from "valibot";
import { glob, projectFolder, projectPath } from "../../kind/options.ts";

const mode = v.optional(v.picklist(["file", "folder"]));
const name = v.pipe(v.string(), v.nonEmpty());
/** For keys that Stricture documents, but that have no effect on a check. */
const unused = v.optional(v.unknown());

const boundarySchema = v.object({
  name,
  pattern: glob,
  mode,
  tags: v.optional(v.array(name)),
  exclude: v.optional(v.array(glob)),
  metadata: unused,
});

const sideSchema = v.pipe(
  v.object({ tag: v.optional(name), pattern: v.optional(glob), mode, exclude: v.optional(v.array(glob)) }),
  v.check(
    (side) => side.tag !== undefined || side.pattern !== undefined,
    "this needs a `tag` or a `pattern`",
  ),
);

const examples = v.optional(v.array(v.string()), []);

const ruleSchema = v.object({
  id: v.optional(name),
  name: unused,
  metadata: unused,
  description: v.optional(v.string()),
  severity: v.optional(v.picklist(["error", "warn", "off"])),
  from: sideSchema,
  to: sideSchema,
  allowed: v.boolean(),
  message: v.optional(v.string()),
  examples: v.optional(v.object({ good: examples, bad: examples })),
});

export const scaffoldingSchema = v.object({
  directories: v.optional(v.array(v.object({ path: projectFolder })), []),
  files: v.optional(v.array(v.object({ path: projectPath, content: v.optional(v.string(), "") })), []),
});

export const presetSchema = v.object({
  boundaries: v.array(boundarySchema),
  rules: v.array(ruleSchema),
  // These keys have no effect on a check, so an invalid value must not stop the check.
  description: v.fallback(v.optional(v.string()), undefined),
  diagram: v.fallback(v.optional(v.union([v.string(), v.object({ content: v.string() })])), undefined),
  scaffolding: v.optional(v.unknown()),
});

export const configSchema = v.object({
  preset: v.optional(name),
  extends: v.optional(v.array(name), []),
  boundaries: v.optional(v.array(boundarySchema), []),
  rules: v.optional(v.array(ruleSchema), []),
  overrides: v.optional(v.array(v.object({ ...v.partial(ruleSchema).entries, id: name })), []),
  ignorePatterns: v.optional(v.array(glob), []),
  version: unused,
  metadata: unused,
});

export type Boundary = v.InferOutput<typeof boundarySchema>;
export type RuleSide = v.InferOutput<typeof sideSchema>;

export interface StrictureRule extends v.InferOutput<typeof ruleSchema> {
  /** Only in the modular preset: the rule covers imports from one feature into another. */
  acrossFeatures?: boolean;
}

export interface Preset {
  boundaries: Boundary[];
  rules: StrictureRule[];
  description?: string;
  diagram?: string | { content: string };
  scaffolding?: unknown;
}
