import type { Config } from "../config/config.ts";
import type { Project } from "../model/project/project.ts";
import { proposeEntryFiles } from "./entry-files.ts";
import { proposeGraphHealth } from "./health/propose.ts";
import { proposeLayers } from "./layers/propose.ts";
import { proposeNaming } from "./names/propose.ts";
import { isRepeatOf, proposePreset } from "./presets.ts";
import { type Inferred, isLeftOut, isProposal, type LeftOut, type Proposal } from "./proposal.ts";
import { proposeRulesets } from "./rulesets.ts";

export interface Proposed {
  /** The best proposal of each type comes before the second best of any type. */
  proposals: Proposal[];
  leftOut: LeftOut[];
}

/** What the repository nearly always does, as config. */
export async function propose(project: Project): Promise<Proposed> {
  const rulesets = await proposeRulesets(project);
  const presets = await proposePreset(project);
  const leftOut: LeftOut[] = [];
  const kept = (inferred: readonly Inferred[]): Proposal[] => {
    leftOut.push(...inferred.filter(isLeftOut));
    return inferred.filter(isProposal).filter(isNew);
  };
  const isNew = (proposal: Proposal): boolean => !presets.some((preset) => isRepeatOf(preset, proposal));
  const [layers, ...moreLayers] = kept(proposeLayers(project));
  const [naming, ...moreNaming] = kept(proposeNaming(project));
  const health = kept(await proposeGraphHealth(project));
  const firsts = [layers, ...health, naming];
  const seconds = Array.from({ length: Math.max(moreLayers.length, moreNaming.length) }, (_, i) => [
    moreLayers[i],
    moreNaming[i],
  ]);
  const proposals = [
    ...presets,
    ...rulesets,
    ...firsts,
    ...seconds.flat(),
    ...kept(proposeEntryFiles(project)),
  ].filter((proposal) => proposal !== undefined);
  return { proposals, leftOut };
}

/**
 * Whether the config already has a rule of that kind. The id of a left-out rule is its kind, or ends in its
 * kind.
 */
export function isWritten({ id }: LeftOut, { rules }: Config): boolean {
  return rules.some(({ fields }) => id.endsWith(String(fields.kind)));
}

/** Whether the config has that setting, extends that preset, or has a rule of that name or one that says the same. */
export function isCovered(proposal: Proposal, { rules, declared }: Config): boolean {
  if ("setting" in proposal)
    return Object.keys(proposal.setting).every((key) => declared[key as keyof typeof declared] !== undefined);
  if ("extension" in proposal)
    return rules.some(({ place }) => place.document.file === proposal.extension.url);
  const subject = ({ kind, within, paths }: Record<string, unknown>): string =>
    JSON.stringify([kind, within, paths]);
  return rules.some(({ fields }) => fields.id === proposal.id || subject(fields) === subject(proposal.rule));
}
