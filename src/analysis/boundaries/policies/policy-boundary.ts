import type { Tree } from "../../../model/project/tree.ts";
import { getOrCreate } from "../../../support/collections.ts";
import { candidatesFor } from "../../../support/patterns/glob-index.ts";
import type { Level } from "../../../kind/finding.ts";
import { fillContext } from "../../../kind/worded.ts";
import {
  type Architecture,
  contextOf,
  type Decision,
  type JudgedImport,
  type Boundary,
  type Part,
  type Wording,
} from "../../../kind/boundary.ts";
import { namedFolder } from "../../../support/patterns/folder-glob.ts";
import { type Groups, type Ungroup, ungrouping } from "../../groups.ts";
import { promotionAdvice, SHARED_NAME } from "../promotion.ts";
import { allowedBetweenElements } from "./architecture.ts";
import type { Labels } from "./labels.ts";
import { asImporter, asTargetOf, type Policy, type PolicyVerdict } from "./policy.ts";
import { PolicyTable } from "./policy-table.ts";
import { type Classification, Classifier, type Membership, type Memberships } from "./memberships.ts";
import { type ImportValues, importValues } from "./where.ts";
import { allowedTargets, importerLabel, NAMED_IN_HELP, targetLabel } from "./wording.ts";

interface PolicyOptions extends Classification {
  policies: readonly Policy[];
  allowsByDefault: boolean;
  exhaustive?: boolean;
  /** The elements that may match nothing. */
  optional?: ReadonlySet<string>;
  groups?: Groups;
  labels?: Labels;
}

const SEVERITY: Record<Level, number> = { info: 0, warning: 1, error: 2 };

/** Compiles what all trees share, and returns a function that creates the boundary for one tree. */
export function policyJudges(options: PolicyOptions): (tree: Tree) => PolicyBoundary {
  const classifier = new Classifier(options);
  const table = new PolicyTable(options.policies);
  return (tree) => new PolicyBoundary(options, classifier, table, tree);
}

class PolicyBoundary implements Boundary<Memberships> {
  readonly #options: PolicyOptions;
  readonly #classifier: Classifier;
  readonly #table: PolicyTable;
  readonly goesByPathsAlone: boolean;
  readonly #tree: Tree;
  readonly #ungroup: Ungroup;
  readonly #positions = new Map<string, Memberships>();
  readonly #files = new Map<string, Memberships>();
  readonly #packages = new Map<string, Memberships>();
  readonly #sharedFolder: string | undefined;

  constructor(options: PolicyOptions, classifier: Classifier, table: PolicyTable, tree: Tree) {
    this.#options = options;
    this.#classifier = classifier;
    this.#table = table;
    this.#tree = tree;
    this.goesByPathsAlone = options.groups === undefined;
    this.#ungroup = ungrouping(options.groups, tree);
    const shared = options.elements.find(({ name }) => SHARED_NAME.test(name));
    this.#sharedFolder = shared && namedFolder(shared.patterns[0]!.text);
  }

  positionOf(path: string): Memberships {
    return getOrCreate(this.#files, path, () =>
      this.#classifier.fileSide(this.#ungroup(path), this.#positions),
    );
  }

  packagePositionOf(dependency: JudgedImport): Memberships {
    const { specifier, to, target, packageName, publishedName = packageName, members } = dependency;
    return getOrCreate(
      this.#packages,
      target === "package" && specifier === publishedName && !members
        ? specifier
        : `${specifier}\0${to ?? target}\0${publishedName}\0${members?.join()}`,
      () => this.#classifier.packageSide(dependency, this.#positions),
    );
  }

  decide(from: Memberships, to: Memberships, typeOnly: boolean): Decision | undefined {
    const conditional = new Set<Policy>();
    const plain = this.#verdict(from, to, typeOnly, (policy) => !conditional.add(policy));
    if (conditional.size === 0) return plain && this.#decision(plain, to);
    // Imports that meet the same conditions share a decision.
    const decisions = new Map<string, Decision | undefined>();
    const refine: Decision["refine"] = (dependency, setting) => {
      let values: ImportValues | undefined;
      const valuesOnce = () => (values ??= importValues(from[0]!, to[0]!, dependency, this.#options.labels));
      const admitted = [...conditional].filter((policy) => policy.admits!(dependency, setting, valuesOnce));
      return getOrCreate(decisions, admitted.map(({ position }) => position).join(), () => {
        const verdict = this.#verdict(from, to, typeOnly, (policy) => admitted.includes(policy));
        return verdict && this.#decision(verdict, to);
      });
    };
    return { allowed: true, explain: () => ({ message: "it depends on the import" }), refine };
  }

  #decision(verdict: PolicyVerdict, to: Memberships): Decision {
    const { allowed, policy } = verdict;
    return {
      allowed,
      policy: policy?.name,
      level: policy?.level,
      coversUnresolved: policy?.coversUnresolved,
      explain: (dependency) => this.#explain(verdict, to, dependency),
    };
  }

  partsOf(path: string): Part[] {
    return this.positionOf(path).flatMap(({ element, captures }) =>
      element ? [{ type: "element", name: element.name, tags: element.tags, captures }] : [],
    );
  }

  stray(path: string): Wording | undefined {
    if (!this.#options.exhaustive || this.positionOf(path)[0]!.element) return undefined;
    return {
      message: "this file is in no element",
      help: "Move the file into an element, or add an element for it.",
    };
  }

  unmatched(): string[] {
    const elements = new Set(this.#options.elements.filter(({ name }) => !this.#options.optional?.has(name)));
    const patterns = new Set(this.#options.vocabulary.files.keys());
    // An exception that matches nothing yet is not a mistake.
    const wanted = new Set(
      this.#options.policies.flatMap(({ from, to }) => [...from.included.keys(), ...to.included.keys()]),
    );
    for (const key of patterns) if (!wanted.has(key)) patterns.delete(key);
    const globs = [
      ...[...elements].flatMap((element) => element.patterns),
      ...[...patterns].map((key) => this.#options.vocabulary.files.get(key)!),
    ].map(({ text }) => text);
    for (const path of candidatesFor(this.#options.nested ? [] : globs, this.#tree.files)) {
      if (elements.size + patterns.size === 0) break;
      for (const { element, keys, around = [] } of this.positionOf(path)) {
        if (element) elements.delete(element);
        for (const outer of around)
          for (const each of [outer.element, ...(outer.others ?? [])]) elements.delete(each);
        for (const key of keys) patterns.delete(key);
      }
    }
    return [
      ...[...elements].map(({ name }) => `the element \`${name}\``),
      ...[...patterns].map((key) => `the pattern \`${key.slice("file:".length)}\``),
    ];
  }

  architecture(): Architecture {
    return allowedBetweenElements(
      this.#options.elements,
      (path) => this.positionOf(path),
      (from, to, typeOnly) =>
        this.#verdict(from, to, typeOnly, (policy) => policy.allows && !policy.targets.includes("*")),
    );
  }

  /** Each element of the importer, and each policy group, is checked separately. The most severe denial wins. */
  #verdict(
    from: Memberships,
    to: Memberships,
    typeOnly: boolean,
    admits: (policy: Policy) => boolean,
  ): PolicyVerdict | undefined {
    let gravest: PolicyVerdict | undefined;
    for (const importer of from.map(asImporter)) {
      const policies = this.#table.deciding(importer, asTargetOf(importer, to), typeOnly, admits);
      const verdicts: PolicyVerdict[] = policies.map((policy) => ({
        allowed: policy.allows,
        importer,
        policy,
      }));
      if (verdicts.length === 0 && importer.element)
        verdicts.push({ allowed: this.#options.allowsByDefault, importer, policy: undefined });
      for (const verdict of verdicts) if (!gravest || gravity(verdict) > gravity(gravest)) gravest = verdict;
    }
    return gravest;
  }

  #explain({ allowed, importer, policy }: PolicyVerdict, to: Memberships, dependency: JudgedImport): Wording {
    const own = importerLabel(importer, dependency);
    const other = targetLabel(to, dependency, this.#options.elements.length > 0);
    if (allowed)
      return { message: `${own} may import ${other}${policy ? "" : ", since no policy denies it"}` };
    const message = `${own} may not import ${other}`;
    const cause = policy ? `The policy \`${policy.name}\` denies it.` : "No policy allows it.";
    const { help = "", promotion } = this.#promotion(importer, to, dependency, cause) ?? {
      help: this.#advice(importer, policy, cause),
    };
    const values = {
      ...importValues(importer, to[0]!, dependency, this.#options.labels),
      path: dependency.from,
      message,
      help,
      ...contextOf(dependency),
    };
    const ownMessage = fillContext(policy?.message, values);
    const ownHelp = fillContext(policy?.help, values);
    if (ownHelp !== undefined) return { message: ownMessage ?? message, help: ownHelp };
    if (ownMessage === undefined) return { message, help, promotion };
    return {
      message: ownMessage,
      help: `${message}. ${help}`,
      promotion: promotion && { ...promotion, help: `${message}. ${promotion.help}` },
    };
  }

  #advice(importer: Membership, policy: Policy | undefined, cause: string): string {
    const later = this.#table
      .allowing(importer, NAMED_IN_HELP + 1)
      .filter((other) => !policy || (other.group === policy.group && other.position > policy.position));
    const allowed = allowedTargets(later);
    const remedy = policy
      ? "Move the code to a location where the import is allowed."
      : "Move the code, or add a policy.";
    return allowed === undefined ? `${cause} ${remedy}` : `${cause} Allowed from here: ${allowed}. ${remedy}`;
  }

  /** For an import between two different values of the outermost capture, such as two features. */
  #promotion(
    importer: Membership,
    [target]: Memberships,
    { to }: JudgedImport,
    cause: string,
  ): Omit<Wording, "message"> | undefined {
    const [name, value] = Object.entries(target!.captures)[0] ?? [];
    if (this.#sharedFolder === undefined || name === undefined || to === undefined) return undefined;
    const end = `/${to}`.indexOf(`/${value}/`);
    if (end < 0 || (importer.captures[name] ?? value) === value) return undefined;
    return promotionAdvice(this.#tree, to, to.slice(0, end) + value, this.#sharedFolder, `${cause} `);
  }
}

/** A policy without a level has the rule's level, which counts as the highest. */
function gravity({ allowed, policy }: PolicyVerdict): number {
  return allowed ? -1 : SEVERITY[policy?.level ?? "error"];
}
