import * as v from "valibot";
import { mapOf } from "../support/documents/map-of.ts";
import { glob } from "../kind/options.ts";

export const path = v.pipe(v.string(), v.nonEmpty());

/** The keys of domainlint.json that the translator and the custom rules both read. */
export const sharedSettings = {
  srcDir: v.optional(path, "src"),
  featuresDir: v.optional(path, "src/features"),
  barrelFiles: v.optional(v.array(path), ["index.ts"]),
  extensions: v.optional(
    v.pipe(v.array(v.pipe(v.string(), v.startsWith(".", "an extension starts with a dot"))), v.nonEmpty()),
    [".ts", ".tsx", ".d.ts"],
  ),
  exclude: v.optional(v.array(glob), ["**/node_modules/**", "**/dist/**", "**/.next/**"]),
  includeDynamicImports: v.optional(v.boolean(), false),
};

/** What a file of custom rules can see. */
export const settingsSchema = v.strictObject({
  ...sharedSettings,
  tsconfigPath: v.optional(path, "./tsconfig.json"),
  rulesFile: v.optional(path),
  overrides: v.optional(mapOf(v.unknown()), {}),
});

export type DomainlintSettings = v.InferOutput<typeof settingsSchema>;
