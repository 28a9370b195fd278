import { resolve } from "node:path";
import * as v from "valibot";
import { Evaluator, exemptions } from "../../analysis/boundaries/evaluator.ts";
import { compileElement, elementSchema } from "../../analysis/boundaries/policies/elements.ts";
import { policyJudges } from "../../analysis/boundaries/policies/policy-boundary.ts";
import { compilePolicy, policySchema } from "../../analysis/boundaries/policies/policy.ts";
import { Vocabulary } from "../../analysis/boundaries/policies/selectors.ts";
import type { JudgedImport } from "../../kind/boundary.ts";
import { packageNameOf } from "../../model/packages/ecosystems/javascript.ts";
import { Tree } from "../../model/project/tree.ts";
import { Place } from "../../support/documents/place.ts";
import { validate } from "../../support/documents/validate.ts";
import { isInside, pathFrom } from "../../support/native-paths.ts";
import { toSlashes } from "../../support/paths.ts";
import { elementName } from "../element-names.ts";
import { tagsOf, toElements } from "./elements.ts";
import { packagesIn } from "./patterns.ts";
import { toPolicies } from "./policies.ts";
import type { ArchRule, BoundaryDefinition, ImportValidation } from "./preset-types.ts";
import { presetSchema } from "./schema.ts";

/**
 * Whether a preset lets one file import another. Neither file needs to exist.
 * A path in `node_modules` means a package.
 */
export function validateImport(
  fromPath: string,
  toPath: string,
  rules: readonly ArchRule[],
  boundaries: readonly BoundaryDefinition[],
): ImportValidation {
  const root = process.cwd();
  const evaluator = compile(rules, boundaries, root);
  const dependency = importBetween(fromPath, toPath, root);
  const decision = evaluator.decide(dependency);
  if (!decision || decision.allowed) return { valid: true, allowed: true };

  const { message, help } = decision.explain(dependency);
  const violatedRule = rules.find((rule, index) => idOf(rule, index) === decision.policy);
  if (!violatedRule) return { valid: false, allowed: false, message };
  const boundaryOf = (path: string): string | undefined => {
    const [element] = evaluator.boundary.partsOf(path);
    return boundaries.find(({ name }) => elementName(name) === element?.name)?.name;
  };
  return {
    valid: false,
    allowed: false,
    violatedRule,
    fromBoundary: boundaryOf(dependency.from),
    toBoundary: dependency.to === undefined ? "external" : boundaryOf(dependency.to),
    message,
    suggestion: help,
  };
}

/** JavaScript callers may leave the id out. */
const idOf = ({ id }: { id?: string }, index: number): string => id ?? `rules[${index}]`;

/** The same elements and policies that a check uses, over an empty project. */
function compile(rules: unknown, boundaries: unknown, root: string): Evaluator {
  const place = Place.named("validateImport");
  const preset = validate(presetSchema, { rules, boundaries }, place);
  const policies = toPolicies(
    preset.rules.map((rule, index) => ({ ...rule, id: idOf(rule, index) })),
    { root, tags: tagsOf(preset), hasEntry: () => false, isPackage: () => false, leftOut: [] },
  );
  const elements = Object.entries(toElements(preset, root)).map(([name, written]) =>
    compileElement(name, validate(elementSchema, written, place), place, false),
  );
  const vocabulary = new Vocabulary(elements);
  const judgeOf = policyJudges({
    elements,
    vocabulary,
    policies: policies.map((written, position) =>
      compilePolicy(validate(policySchema, written, place), position, vocabulary, place, false),
    ),
    allowsByDefault: false,
    overlap: false,
    nested: false,
  });
  return new Evaluator(judgeOf(new Tree([], [])), validate(v.object(exemptions), {}, place));
}

function importBetween(fromPath: string, toPath: string, root: string): JudgedImport {
  // Tests often make up a root, as in `/project/src/a.ts`. That works, since patterns match at any depth.
  const inProject = (path: string): string =>
    isInside(resolve(root, path), root)
      ? pathFrom(root, resolve(root, toSlashes(path)))
      : toSlashes(path).replace(/^(?:[a-z]:)?\/+/i, "");
  const common = { from: inProject(fromPath), typeOnly: false, dynamic: false };
  const specifier = packagesIn(toSlashes(toPath).replace(/^.*\/(?=node_modules\/)/, ""));
  return specifier === undefined
    ? { ...common, specifier: toPath, target: "file", to: inProject(toPath), packageName: undefined }
    : {
        ...common,
        specifier,
        target: "package",
        to: undefined,
        packageName: packageNameOf(specifier) ?? specifier,
      };
}
