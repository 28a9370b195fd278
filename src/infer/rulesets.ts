import type { Project } from "../model/project/project.ts";
import type { RuleOutcome } from "../engine/run-rules.ts";
import type { Extension, Proposal } from "./proposal.ts";
import { placesOf, tryPreset } from "./trial.ts";
import { toList } from "../support/collections.ts";

/** This many files that break a rule are always accepted, however small the repository is. */
const FEW_OFFENDERS = 3;

interface Sign {
  ruleset: string;
  /** One of these files must be in the root, and must contain `text` if that is given. */
  files: string[];
  text?: RegExp;
  /** Some file name must match this too. A manifest alone may only install a tool, such as a docs generator. */
  sources?: RegExp;
}

const ECOSYSTEMS: Sign[] = [
  { ruleset: "rust", files: ["Cargo.toml"] },
  { ruleset: "node", files: ["package.json"] },
  { ruleset: "python", files: ["pyproject.toml", "setup.py", "setup.cfg"], sources: /\.py$/ },
  { ruleset: "go", files: ["go.mod"] },
  { ruleset: "java", files: ["pom.xml", "build.gradle", "build.gradle.kts"] },
];

const WORKSPACES: Sign[] = [
  { ruleset: "monorepo/cargo-workspace", files: ["Cargo.toml"], text: /^\[workspace\]/m },
  { ruleset: "monorepo/pnpm-workspace", files: ["pnpm-workspace.yaml", "pnpm-workspace.yml"] },
  { ruleset: "monorepo/yarn-workspace", files: ["package.json"], text: /"workspaces"\s*:/ },
];

/**
 * The rulesets that match the files in the root, each without the rules that the repository does not follow.
 */
export async function proposeRulesets(project: Project): Promise<Proposal[]> {
  const seen = (signs: Sign[]) =>
    signs.flatMap(({ ruleset, files, text, sources }) => {
      if (sources && !project.tree.files.some((path) => sources.test(path))) return [];
      const file = files.find(
        (name) => project.tree.hasFile(name) && (text?.test(project.text(name) ?? "") ?? true),
      );
      return file === undefined ? [] : { ruleset, file };
    });
  const [workspace] = seen(WORKSPACES);
  const candidates = [
    { ruleset: "oss-baseline", file: undefined },
    ...seen(ECOSYSTEMS),
    ...(workspace ? [{ ...workspace, ruleset: "monorepo" }, workspace] : []),
  ];
  const proposals: Proposal[] = [];
  for (const { ruleset, file } of candidates) {
    const url = `espalier:${ruleset}`;
    const outcomes = await tryPreset(project, url);
    const followed = outcomes.filter((outcome) => isFollowed(outcome, project));
    if (followed.length === 0 && outcomes.length > 0) continue;
    proposals.push({
      id: ruleset,
      confidence: "high",
      summary: `The ${ruleset} ruleset`,
      evidence: file === undefined ? "suits any repository" : `found ${file}`,
      files: { following: toList(file), breaking: placesOf(followed) },
      extension: partOf(url, outcomes, followed),
    });
  }
  return proposals;
}

/**
 * A rule counts as followed if few files break it. A rule that finds a required file missing is not followed.
 */
function isFollowed({ rule, findings }: RuleOutcome, { tree }: Project): boolean {
  const offenders = new Set(findings.map(({ path }) => path));
  if (offenders.has(undefined) || offenders.has("")) return false;
  return offenders.size <= FEW_OFFENDERS || offenders.size <= tree.files.filter(rule.matches).length * 0.05;
}

/**
 * An `extends` entry with only the rules that are followed. It uses `only` or `except`, whichever is shorter.
 */
export function partOf(
  url: string,
  outcomes: readonly RuleOutcome[],
  followed: readonly RuleOutcome[],
): Extension {
  const only = followed.map(({ rule }) => rule.id);
  const except = outcomes.map(({ rule }) => rule.id).filter((id) => !only.includes(id));
  if (except.length === 0) return { url };
  return only.length < except.length ? { url, only } : { url, except };
}
