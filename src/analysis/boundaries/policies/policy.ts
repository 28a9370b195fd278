import * as v from "valibot";
import type { Place } from "../../../support/documents/place.ts";
import { isWithin } from "../../../support/paths.ts";
import type { Level } from "../../../kind/finding.ts";
import { described, oneOrMany } from "../../../kind/options.ts";
import { type Selection, selectorsSchema, type Vocabulary, type WrittenSelector } from "./selectors.ts";
import { compileImportConditions, importConditions } from "../../imports/match.ts";
import { namesTrait } from "../../imports/traits.ts";
import type { JudgedImport, ImportSetting } from "../../../kind/boundary.ts";
import { compileWhere, type ImportValues, whereSchema } from "./where.ts";
import type { Membership, Memberships } from "./memberships.ts";

const relation = (text: string) => described(text, v.optional(oneOrMany(v.string())));

export const policySchema = v.strictObject({
  id: described("The name of the policy in messages.", v.optional(v.string())),
  from: described("The importers. `*` is every element.", v.optional(selectorsSchema, "*")),
  allow: described("What the importers may import.", v.optional(selectorsSchema)),
  deny: described("What the importers may not import.", v.optional(selectorsSchema)),
  same: relation("Captures that must have the same value for the importer and the target."),
  different: relation("Captures that must have different values for the importer and the target."),
  ancestor: relation(
    "Captures whose value for the target must be a parent path of the value for the importer.",
  ),
  descendant: relation(
    "Captures whose value for the target must be a path below the value for the importer.",
  ),
  type_only: described("The policy applies only to type-only imports.", v.optional(v.boolean(), false)),
  ...importConditions,
  where: described(
    "Patterns for values of the import, such as `{ to_inside: index.ts }`. A pattern can use another value, as in `${from_feature}`.",
    v.optional(whereSchema),
  ),
  group: described(
    "Each group of policies is checked separately. An import is denied if any group denies it.",
    v.optional(v.string(), ""),
  ),
  level: described(
    "The level of this policy's findings.",
    v.optional(v.picklist(["error", "warning", "info"])),
  ),
  message: described("Replaces the message of this policy's findings.", v.optional(v.string())),
  help: described("Replaces the advice of this policy's findings.", v.optional(v.string())),
});

type WrittenPolicy = v.InferOutput<typeof policySchema>;

const RELATIONS = {
  same: (own: string, other: string) => own === other,
  different: (own: string, other: string) => own !== other,
  ancestor: (own: string, other: string) => own !== other && isWithin(own, other),
  descendant: (own: string, other: string) => own !== other && isWithin(other, own),
};

type RelationName = keyof typeof RELATIONS;

export interface Policy {
  position: number;
  /** Its `id`, or its position in the config. */
  name?: string;
  allows: boolean;
  from: Selection;
  to: Selection;
  targets: readonly WrittenSelector[];
  relations: readonly { relation: RelationName; capture: string }[];
  typeOnly?: boolean;
  /** Tests the conditions that depend on the individual import, if the policy has any. */
  admits?: (dependency: JudgedImport, setting: ImportSetting, values: () => ImportValues) => boolean;
  coversUnresolved: boolean;
  group: string;
  level?: Level;
  message?: string;
  help?: string;
}

export interface PolicyVerdict {
  allowed: boolean;
  importer: Membership;
  /** Undefined when the default decides. */
  policy: Policy | undefined;
}

export function compilePolicy(
  written: WrittenPolicy,
  position: number,
  vocabulary: Vocabulary,
  place: Place,
  isNested: boolean,
): Policy {
  const { allow, deny, group, level, message, help } = written;
  const targets = allow ?? deny;
  if (!targets || (allow && deny))
    throw place.error("a policy needs either `allow` or `deny`", "For both, write two policies.");
  const relations = (Object.keys(RELATIONS) as RelationName[]).flatMap((name) =>
    (written[name] ?? []).map((capture) => ({ relation: name, capture })),
  );
  for (const each of relations) place.at(each.relation).blame(() => vocabulary.checkCapture(each.capture));
  const meets = place.blame(() => compileImportConditions(written));
  const holds = place
    .at("where")
    .blame(
      () =>
        written.where &&
        compileWhere(written.where, [...vocabulary.captures, ...vocabulary.labelCaptures], isNested),
    );
  return {
    admits:
      (meets ?? holds) &&
      ((dependency, setting, values) =>
        (holds?.(values()) ?? true) && (meets?.(dependency, setting) ?? true)),
    coversUnresolved: namesTrait(written.imports, "unresolved"),
    position,
    name: written.id ?? `policies[${position}]`,
    allows: allow !== undefined,
    from: place.at("from").blame(() => vocabulary.compile(written.from, "from")),
    to: place.at(allow ? "allow" : "deny").blame(() => vocabulary.compile(targets, "to")),
    targets,
    relations,
    typeOnly: written.type_only,
    group,
    level,
    message,
    help,
  };
}

/** For an importer, `*` means any element, so scripts and configs outside the architecture are not restricted. */
export function asImporter(membership: Membership): Membership {
  return membership.element
    ? membership
    : { ...membership, keys: membership.keys.filter((key) => key !== "*") };
}

/** The target as one importer sees it. It has the key `self` if both have the same element and captures. */
export function asTargetOf(importer: Membership, target: Memberships): Memberships {
  const isOwn = ({ element, captures, around }: Membership): boolean =>
    element !== undefined &&
    around?.[0]!.root === importer.around?.[0]!.root &&
    element === importer.element &&
    [...element.captureNames].every((name) => captures[name] === importer.captures[name]);
  return target.map((membership) =>
    isOwn(membership) ? { ...membership, keys: [...membership.keys, "self"] } : membership,
  );
}

export function appliesTo({ from }: Policy, importer: Membership): boolean {
  return from.includes(importer) && !from.excludes(importer);
}

export function covers(
  policy: Policy,
  importer: Membership,
  target: Memberships,
  typeOnly: boolean,
): boolean {
  if ((policy.typeOnly && !typeOnly) || !appliesTo(policy, importer)) return false;
  const isRelated = ({ captures }: Membership): boolean =>
    policy.relations.every(({ relation: name, capture }) => {
      const [own, other] = [importer.captures[capture], captures[capture]];
      return own !== undefined && other !== undefined && RELATIONS[name](own, other);
    });
  return (
    target.some((membership) => policy.to.includes(membership) && isRelated(membership)) &&
    !target.some((membership) => policy.to.excludes(membership))
  );
}
