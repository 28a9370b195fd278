import type { Config, ConfigRequest, ProjectOpener } from "../config/config.ts";
import { loadConfig } from "../config/load.ts";
import { isUnderPolicy } from "../config/trust.ts";
import { type Progress, Project, type ProjectOptions } from "../model/project/project.ts";
import { buildRule } from "../config/build-rule.ts";
import { getOrCreate } from "../support/collections.ts";
import { withTrustOfCommand } from "../support/untrusted.ts";
import type { Rule } from "../kind/kind.ts";

/** A config, its rules ready to run, and a snapshot to run them on. Spread it to swap the snapshot. */
export interface Workspace {
  config: Config;
  rules: readonly Rule[];
  project: Project;
}

export interface WorkspaceRequest extends ConfigRequest {
  cache?: boolean;
  onProgress?: Progress;
  /** False overrides the config. */
  respectGitignore?: boolean;
  /** Puts every language in the import graph, including those that no rule checks. */
  everyLanguage?: boolean;
  /** Added to the config's. */
  ignore?: readonly string[];
}

export async function openWorkspace(given: WorkspaceRequest): Promise<Workspace> {
  const request = withTrustOfCommand(given);
  // The first snapshot may be opened while the config loads, before its rules are known.
  let languagesToRead: ProjectOptions["languagesToRead"];
  const openProject = projectOpener(request, (project) => languagesToRead?.(project));
  const config = await loadConfig(request, openProject);
  const rules = await buildRules(config, request.untrusted);
  if (!request.everyLanguage && config.source !== "default")
    languagesToRead = await languagesFor(rules, config);
  return { config, rules, project: openProject(config.root, config) };
}

/** A config without import rules does not load any language code. */
async function languagesFor(
  rules: readonly Rule[],
  config: Config,
): Promise<ProjectOptions["languagesToRead"]> {
  if (!rules.some(({ kind }) => kind.importScope !== undefined))
    return () => config.declared.languages ?? ["javascript"];
  const { languagesNeededBy } = await import("../kind/judged-languages.ts");
  return (project) => languagesNeededBy(rules, project);
}

/**
 * If loading the config walked the tree, the rules reuse that snapshot, provided that its settings are the
 * same.
 */
function projectOpener(
  request: WorkspaceRequest,
  languagesToRead: ProjectOptions["languagesToRead"],
): ProjectOpener {
  const opened = new Map<string, Project>();
  return (root, walk) => {
    const ignore = [...new Set([...walk.ignore, ...(request.ignore ?? [])])];
    const respectGitignore = walk.respectGitignore && request.respectGitignore !== false;
    const { untrusted, onProgress } = request;
    // An untrusted checkout could contain a forged cache.
    const cache = request.cache !== false && !untrusted;
    const options = {
      ignore,
      respectGitignore,
      declared: walk.declared ?? {},
      cache,
      untrusted,
      underPolicy: isUnderPolicy(request),
      onProgress,
      languagesToRead,
    };
    return getOrCreate(opened, JSON.stringify([root, options]), () => new Project(root, options));
  };
}

/** Runs a config that exists only as data on an existing snapshot, and reuses its file walk and its graph. */
export async function workspaceOver(project: Project, data: object): Promise<Workspace> {
  const { untrusted } = project.options;
  const config = await loadConfig({ cwd: project.root, config: data, untrusted });
  return { config, rules: await buildRules(config, untrusted), project };
}

async function buildRules(config: Config, untrusted = false): Promise<Rule[]> {
  const rules: Rule[] = [];
  for (const spec of config.rules) {
    const rule = await buildRule(spec);
    if (!rule) continue;
    if (untrusted && rule.kind.runsCode) {
      throw spec.place.error(`\`${rule.kindName}\` runs code, which --untrusted forbids`);
    }
    rules.push({
      ...rule,
      languages: { listed: config.declared.languages, isTranslated: config.source === "foreign" },
    });
  }
  return rules;
}
