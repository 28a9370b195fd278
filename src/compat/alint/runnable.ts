import { loadKind } from "../../rules/registry.ts";
import { isRecord } from "../../support/collections.ts";
import type { Place } from "../../support/documents/place.ts";
import { leavesRoot } from "../../support/paths.ts";
import { judgingEveryName } from "../dictated-names.ts";
import type { Dialect } from "./dialect.ts";
import { strayKeys } from "./stray-keys.ts";
import { UNSUPPORTED_FIXES, whyUnsupported } from "./unsupported.ts";

type Fields = Record<string, unknown>;

export interface Adaptation {
  dialect: Dialect;
  /** The config has `requires`. In every alint version that knows this key, deleting a file is an unsafe fix. */
  hasRequires: boolean;
  mayLeaveRoot: boolean;
  notice(place: Place, message: string): void;
}

/** Removes the unsupported parts of a rule, with a notice for each. A rule that cannot run at all is set to `off`. */
export async function runnablePart(written: Fields, place: Place, adaptation: Adaptation): Promise<Fields> {
  const fields = withoutUnsupported(written, place, adaptation);
  if (!fields) return { ...written, level: "off" };
  for (const key of adaptation.dialect.allowsStrayKeys ? await strayKeys(fields) : []) {
    const consequence = fields.fix ? ", so the rule's fix is not applied" : "";
    adaptation.notice(
      place.at(key),
      `\`${key}\` is not an option of \`${String(fields.kind)}\`, and is ignored${consequence}`,
    );
    // The unknown key may be meant to protect some files from the fix, so the fix must not run.
    delete fields[key];
    delete fields.fix;
  }
  if (isRecord(fields.fix)) fields.fix = await runnableFix(fields, fields.fix, place, adaptation);
  return adaptation.dialect.judgesDictatedNames ? judgingEveryName(fields) : fields;
}

function withoutUnsupported(fields: Fields, place: Place, adaptation: Adaptation): Fields | undefined {
  const reason = whyUnsupported(fields);
  if (reason !== undefined) {
    const rule = typeof fields.id === "string" ? `the rule \`${fields.id}\`` : "this rule";
    adaptation.notice(place, `${rule} is skipped, since ${reason}`);
    return undefined;
  }
  if (!Array.isArray(fields.require)) return { ...fields };
  const require = fields.require.map((nested: unknown, i) =>
    isRecord(nested)
      ? (withoutUnsupported(nested, place.at("require", i), adaptation) ?? { ...nested, level: "off" })
      : nested,
  );
  return { ...fields, require };
}

async function runnableFix(fields: Fields, fix: Fields, place: Place, adaptation: Adaptation) {
  const [operation, ...others] = Object.keys(fix);
  if (operation === undefined || others.length > 0) return fix;
  const written = fix[operation];
  const settings = isRecord(written) ? written : {};
  const skip = (reason: string): undefined => {
    adaptation.notice(place.at("fix"), `the fix \`${operation}\` is skipped, since ${reason}`);
  };

  if (UNSUPPORTED_FIXES.has(operation) && !(await loadKind(String(fields.kind)))?.fixes?.[operation])
    return skip("espalier does not have this fix");
  const paths = [settings.path, settings.content_from].filter((path) => typeof path === "string");
  if (adaptation.mayLeaveRoot && paths.some(leavesRoot))
    return skip("a fix may not use a path outside the root");
  const isGuarded = operation === "file_remove" && adaptation.hasRequires;
  return isGuarded ? { [operation]: { applicability: "unsafe", ...settings } } : fix;
}
