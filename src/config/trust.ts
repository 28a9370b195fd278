import { dirname, join, resolve } from "node:path";
import { checkoutOf, checkoutTest, OUTSIDE_CHECKOUT } from "../model/project/checkout.ts";
import { findRepository } from "../model/project/git-repository.ts";
import { withReadGuard } from "../support/documents/confinement.ts";
import { isInside } from "../support/native-paths.ts";
import { packageRoot } from "../support/package-root.ts";
import type { ConfigRequest } from "./config.ts";
import type { KeyPath, Place } from "../support/documents/place.ts";
import { loadKind } from "../rules/registry.ts";
import { isRecord } from "../support/collections.ts";
import { UserError } from "../support/errors.ts";
import type { WrittenRule } from "./layer.ts";
import type { ConfigFile } from "./schema.ts";

const PRESETS = join(packageRoot, "presets");

/** The fields of a rule that do not affect which code it runs. */
const HARMLESS = new Set(["id", "level", "message", "help", "policy_url", "paths", "when", "scope_filter"]);

/** Whether an untrusted checkout is checked with a "policy": a trusted config from outside the checkout. */
export function isUnderPolicy({ cwd, config, untrusted }: ConfigRequest): boolean {
  if (!untrusted || config === undefined) return false;
  if (typeof config === "object") return true;
  const folder = dirname(resolve(cwd, config));
  const repository = findRepository(cwd);
  return repository ? findRepository(folder)?.top !== repository.top : !isInside(folder, cwd);
}

/**
 * Runs `load` so that a config in an untrusted checkout cannot cause a file outside the checkout to be read.
 */
export function confinedToCheckout<T>(request: ConfigRequest, load: () => T): T {
  if (!request.untrusted) return load();
  const top = checkoutOf(request.cwd);
  const isInCheckout = checkoutTest(top);
  const hasPolicy = isUnderPolicy(request);
  return withReadGuard((file) => {
    // A policy may name paths outside the checkout. A symlink in the checkout must still not lead outside.
    const isAllowed = isInside(file, top) ? isInCheckout(file) : hasPolicy || isInCheckout(file);
    if (!isAllowed && !isInside(file, PRESETS)) throw new UserError(OUTSIDE_CHECKOUT, { location: { file } });
  }, load);
}

/**
 * Checks one file that may not run code. This happens before any of its rules is filtered out or overridden.
 */
export async function refuseCode(
  source: { place: Place; config: ConfigFile },
  extended: boolean,
): Promise<void> {
  const { place, config } = source;
  const fact = config.facts.findIndex(({ custom }) => custom);
  if (fact >= 0) throw refusal(place.at("facts", fact, "custom"), "a `custom` fact", extended);
  if (!extended) return;
  const found = await findCode({ rules: config.rules, templates: config.templates });
  if (found) throw refusal(place.at(...found.key), `\`${found.kind}\``, true);
}

/** Checks a merged rule, because parts that are harmless alone may run code when combined. */
export async function refuseMergedCode(
  { fields, fieldOrigins }: WrittenRule,
  untrusted: boolean,
): Promise<void> {
  const suspects = Object.entries(fieldOrigins).filter(
    ([field, origin]) => untrusted || (origin.extended && !HARMLESS.has(field)),
  );
  const found = suspects.length > 0 ? await findCode(fields) : undefined;
  if (!found) return;
  const [field, { place, extended }] = suspects.find(([name]) => name === found.key[0]) ?? suspects[0]!;
  throw refusal(place.at(field), `\`${found.kind}\``, extended);
}

async function findCode(value: unknown): Promise<{ key: KeyPath; kind: string } | undefined> {
  for (const found of kindsIn(value, [])) {
    const kind = await loadKind(found.kind);
    if (kind?.loadsCode || kind?.runsCode) return found;
  }
  return undefined;
}

function* kindsIn(value: unknown, key: KeyPath): Generator<{ key: KeyPath; kind: string }> {
  if (Array.isArray(value)) for (const [i, item] of value.entries()) yield* kindsIn(item, [...key, i]);
  if (!isRecord(value)) return;
  if (typeof value.kind === "string") yield { key: [...key, "kind"], kind: value.kind };
  for (const [field, item] of Object.entries(value)) {
    // `equals` contains the user's data, which may have a key called `kind`.
    if (field !== "equals") yield* kindsIn(item, [...key, field]);
  }
}

function refusal(place: Place, what: string, extended: boolean): UserError {
  return extended
    ? place.error(
        `${what} runs code, which an extended config may not do`,
        "If you trust the code, copy this entry into your own config.",
      )
    : place.error(`${what} runs code, which --untrusted forbids`);
}
