import { isInstalledFile } from "../imports/source-files.ts";
import type { Project } from "../project/project.ts";
import { groupBy } from "../support/collections.ts";
import { escapeGlob } from "../support/glob.ts";
import { CASE_PATTERNS } from "../support/name-case.ts";
import { childPath, extname } from "../support/paths.ts";
import { listed } from "../support/text.ts";
import { type Convention, findConventions, surveyNames } from "./name-survey.ts";
import { type Proposal, weigh } from "./proposal.ts";

const CODE =
  /\.(?:[cm]?[jt]sx?|vue|svelte|astro|s?css|less|py|rs|go|java|kt|rb|php|cs|swift|dart|c|h|[ch]pp|cc)$/;

/** One proposal for each case in use, the one that covers the most names first. */
export function proposeNaming({ tree }: Project): Proposal[] {
  const code = tree.files.filter((path) => CODE.test(path) && !isInstalledFile(path));
  const ofFiles = [...groupBy(code, extname)].flatMap(([extension, paths]) =>
    findConventions(surveyNames(paths)).map((convention) => ({ ...convention, extension })),
  );
  const fileProposals = [...groupBy(ofFiles, ({ cases }) => cases.join()).values()].map((group) => {
    const globs = [...groupBy(group, ({ folder }) => folder)].map(([folder, here]) => {
      const extensions = here.map(({ extension }) => extension.slice(1)).sort();
      return childPath(
        escapeGlob(folder),
        `**/*.${extensions.length === 1 ? extensions[0] : `{${extensions.join()}}`}`,
      );
    });
    return proposalOf("file", group, globs);
  });

  const folders = code.length > 0 ? tree.folders.filter((path) => !isInstalledFile(path)) : [];
  const ofFolders = findConventions(surveyNames(folders)).filter(({ cases }) => cases.length === 1);
  const folderProposals = [...groupBy(ofFolders, ({ cases }) => cases.join()).values()].map((group) =>
    proposalOf(
      "folder",
      group,
      group.map(({ folder }) => childPath(escapeGlob(folder), "**")),
    ),
  );
  return [...fileProposals, ...folderProposals]
    .sort((a, b) => b.total - a.total)
    .map(({ proposal }) => proposal);
}

function proposalOf(
  entry: "file" | "folder",
  group: Convention[],
  globs: string[],
): { proposal: Proposal; total: number } {
  const { cases } = group[0]!;
  const exempt = [...new Set(group.flatMap((convention) => convention.exempt))].sort();
  const enclaves = new Set(group.flatMap((convention) => convention.enclaves ?? []));
  const all = [
    ...globs,
    ...[...enclaves].map((folder) => `!${escapeGlob(folder)}/**`),
    ...exempt.map((glob) => `!**/${glob}`),
  ];
  const paths = all.length === 1 ? all[0] : all;
  const sum = (key: "kept" | "total"): number =>
    group.reduce((total, convention) => total + convention[key], 0);
  const pattern = `\\.?(${cases.map((nameCase) => CASE_PATTERNS[nameCase]).join("|")})\\..+`;
  const proposal: Proposal = {
    id: `${cases.map((nameCase) => nameCase.replace(/[-_]?case/i, "").toLowerCase()).join("-or-")}-${entry}s`,
    summary: `These ${entry}s are named in ${listed(cases, "or")}`,
    ...weigh({ kept: sum("kept"), total: sum("total") }, entry),
    rule:
      cases.length > 1
        ? { kind: "filename_regex", paths, pattern }
        : { kind: entry === "file" ? "filename_case" : "dirname_case", paths, case: cases[0] },
  };
  return { proposal, total: sum("total") };
}
