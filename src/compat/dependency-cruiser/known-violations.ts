import { resolve } from "node:path";
import type * as v from "valibot";
import type { KnownFinding } from "../../kind/known-finding.ts";
import { packageNameOf } from "../../model/packages/ecosystems/javascript.ts";
import { Place } from "../../support/documents/place.ts";
import { isFile, readDocument } from "../../support/documents/read.ts";
import { validate } from "../../support/documents/validate.ts";
import { joinPath } from "../../support/paths.ts";
import { knownViolationsSchema, type Options } from "./schema.ts";
import type { CheckingScript } from "./script.ts";

const USUAL_FILE = ".dependency-cruiser-known-violations.json";

type Violation = v.InferOutput<typeof knownViolationsSchema>[number];

export async function readKnownViolations(
  root: string,
  base: string,
  options: Options,
  script: CheckingScript | undefined,
): Promise<{ known: KnownFinding[]; files: string[] }> {
  const violations = [...(options.knownViolations ?? [])];
  const wanted = script?.ignoreKnown || (options.ignoreKnown ?? !script);
  const file = resolve(root, typeof wanted === "string" ? wanted : USUAL_FILE);
  const isRead = typeof wanted === "string" || (wanted && isFile(file));
  if (isRead) {
    const document = await readDocument(file, { syntax: "json" });
    violations.push(...validate(knownViolationsSchema, document.data, new Place(document)));
  }
  // Built-in modules and unresolved imports are listed by their specifier, not by a path.
  const inProject = (name: string): string =>
    base !== "" && isFile(resolve(root, base, name)) ? joinPath(base, name) : name;
  return { known: violations.map((each) => toKnownFinding(each, inProject)), files: isRead ? [file] : [] };
}

function toKnownFinding(
  { type, from, to, rule, cycle }: Violation,
  inProject: (name: string) => string,
): KnownFinding {
  const known = { rule: rule.name, path: inProject(from) };
  if (cycle)
    return { ...known, cycle: cycle.map((step) => inProject(typeof step === "string" ? step : step.name)) };
  if (type === "module" || type === "reachability" || to === undefined || to === from) return known;
  // The path of a file inside a package can change with each version.
  const installed = /.*node_modules\/(.*)/s.exec(to)?.[1];
  return { ...known, target: installed === undefined ? inProject(to) : packageNameOf(installed) };
}
