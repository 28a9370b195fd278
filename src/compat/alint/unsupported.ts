// The features of alint that espalier does not have. A config that uses one still runs, without that feature.
import { isRecord, toList } from "../../support/collections.ts";

const FORMATS = ["xml", "dotenv", "properties", "ini", "hcl"];

const KINDS = new Set([
  ...FORMATS.flatMap((format) => ["equals", "matches", "absent"].map((test) => `${format}_path_${test}`)),
  "changeset_requires_path",
  "constraint",
  "editorconfig_conforms",
  "git_commit_author_allowlist",
  "git_commit_gpg_signed",
  "git_commit_no_fixup",
  "git_commit_signed_off",
  "git_commit_subject_matches",
  "key_parity",
  "markdown_fragments_resolve",
  "markdown_images_have_alt",
  "markdown_no_duplicate_headings",
  "markdown_required_headings",
  "no_duplicate_keys",
  "ordered_block",
  "pair_changed_together",
  "pair_hash",
  "pinned_references",
  "registry_paths_resolve",
  "spdx_identifier_valid",
]);

export const UNSUPPORTED_FIXES = new Set([
  "chmod",
  "command",
  "create_and_register",
  "dir_create",
  "git_untrack",
  "indent_style",
  "insert_header",
  "insert_line",
  "relocate",
  "remove_value",
  "replace",
  "set_value",
  "sort",
  "sync_from",
]);

/** Each ruleset, with the prefix of its rule ids. */
const RULESETS = new Map([
  ["alint://bundled/apache/governance@v1", "apache-gov-"],
  ["alint://bundled/dotnet@v1", "dotnet-"],
  ["alint://bundled/js/workspace-deps@v2", "js-workspace-deps-"],
  ["alint://bundled/php@v1", "php-"],
  ["alint://bundled/toolchain-pins@v1", "toolchain-"],
  ["alint://bundled/versioning@v1", "versioning-"],
]);

export function unsupportedRuleset(address: string): { idPrefix: string } | undefined {
  const idPrefix = RULESETS.get(address);
  return idPrefix === undefined ? undefined : { idPrefix };
}

/** Why a rule cannot run, worded to follow "since". It does not check the rules under `require`. */
export function whyUnsupported({
  kind,
  format,
  source,
  targets,
  edges,
  scope_filter,
}: Record<string, unknown>) {
  if (KINDS.has(String(kind))) return `espalier does not have alint's kind \`${String(kind)}\``;
  const holders = [
    source,
    ...toList(targets),
    ...[edges, scope_filter].filter(isRecord).flatMap(Object.values),
  ];
  const unreadable =
    FORMATS.find((name) => name === format) ?? holders.map(unsupportedFormatIn).find(Boolean);
  return unreadable && `espalier cannot read ${unreadable} files`;
}

/** The format that an option's `extract` names, if we cannot read it. */
export function unsupportedFormatIn(holder: unknown): string | undefined {
  const extract = isRecord(holder) ? holder.extract : undefined;
  return isRecord(extract) ? FORMATS.find((name) => name in extract) : undefined;
}
