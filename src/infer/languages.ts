// In a project with several languages, the rules check all of them only if the config lists them.
import { languagesIn } from "../model/languages/languages.ts";
import type { Project } from "../model/project/project.ts";
import { listed } from "../support/text.ts";
import type { Proposal } from "./proposal.ts";

export function languagesSetting({ tree }: Project): { languages?: string[] } {
  const present = languagesIn(tree);
  return present.length > 1 ? { languages: present.map(({ id }) => id) } : {};
}

export function proposeLanguages(project: Project): Proposal[] {
  const setting = languagesSetting(project);
  if (!setting.languages) return [];
  const names = languagesIn(project.tree).map(({ name }) => name);
  return [
    {
      id: "languages",
      confidence: "high",
      summary: "The rules about imports check every language",
      evidence: `found ${listed(names, "and")}`,
      files: { following: [], breaking: [] },
      setting,
    },
  ];
}
