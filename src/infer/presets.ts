import type { Project } from "../model/project/project.ts";
import type { Tree } from "../model/project/tree.ts";
import { basename, childPath, dirname, isWithin, stem } from "../support/paths.ts";
import { placeOf, productOf } from "./product.ts";
import { nearlyAlways, type Proposal, weigh } from "./proposal.ts";
import { partOf } from "./rulesets.ts";
import { placesOf, tryPreset } from "./trial.ts";
import { isIndexFile } from "../model/project/roles.ts";

interface Architecture {
  preset: string;
  vars?: Record<string, string>;
  /** The folders whose imports the preset checks. */
  folders: string[];
  /** A cheap test of file names only, so that the preset is not run on a repository that cannot match it. */
  hasSigns(tree: Tree, present: string[]): boolean;
  /** The kinds of rule that the preset already has for those folders, so they are not proposed again. */
  covers: string[];
}

const inSrc = (...names: string[]): string[] => names.map((name) => `src/${name}`);
const hasIndex = (tree: Tree, folder: string): boolean =>
  tree.filesIn(folder).some((file) => isIndexFile(file));
const isComponentFolder = (tree: Tree, folder: string): boolean =>
  /^[A-Z]/.test(basename(folder)) && hasIndex(tree, folder);
const isOwned = (tree: Tree, folder: string): boolean =>
  ["ts", "tsx", "js", "jsx"].some((extension) => tree.hasFile(`${folder}.${extension}`));
const isNextApp = (tree: Tree): boolean => tree.filesIn("").some((file) => stem(file) === "next.config");

/** The more specific layouts come first, because the first one that fits is used. */
const ARCHITECTURES: Architecture[] = [
  {
    preset: "feature-sliced",
    folders: inSrc("app", "pages", "widgets", "features", "entities", "shared"),
    hasSigns: (tree, present) =>
      present.length >= 4 && inSrc("entities", "widgets").some((folder) => tree.hasFolder(folder)),
    covers: ["layers", "no_internal_imports"],
  },
  {
    preset: "hexagonal",
    folders: inSrc("core", "adapters"),
    hasSigns: (tree, present) => present.length === 2 && tree.hasFolder("src/core/domain"),
    covers: ["layers"],
  },
  {
    preset: "clean",
    folders: inSrc("entities", "use-cases", "interface-adapters", "frameworks-drivers"),
    hasSigns: (_, present) => present.length >= 3,
    covers: ["layers"],
  },
  {
    preset: "layered",
    folders: inSrc("presentation", "application", "domain", "infrastructure"),
    hasSigns: (_, present) => present.length >= 3,
    covers: ["layers"],
  },
  { preset: "nestjs", folders: ["src"], hasSigns: (tree) => tree.hasFile("src/app.module.ts"), covers: [] },
  {
    preset: "feature-layers",
    folders: inSrc("app", "features", "shared"),
    hasSigns: (_, present) => present.length === 3,
    covers: ["layers", "no_internal_imports", "no_cycles"],
  },
  {
    preset: "modular-react",
    folders: inSrc("features", "components"),
    hasSigns: (tree, present) => present.length === 2 && hasIndex(tree, "src/components"),
    covers: ["layers", "no_internal_imports"],
  },
  {
    preset: "modular",
    folders: inSrc("features", "shared"),
    hasSigns: (_, present) => present.length === 2,
    covers: ["layers", "no_internal_imports"],
  },
  {
    preset: "component-folders",
    folders: inSrc("components"),
    hasSigns: (tree, present) =>
      present.length === 1 &&
      !hasIndex(tree, "src/components") &&
      tree.folders.some((folder) => isWithin(folder, "src/components") && isComponentFolder(tree, folder)),
    covers: ["no_internal_imports"],
  },
  {
    preset: "fractal",
    folders: ["src"],
    hasSigns: (tree) => tree.foldersIn("src").some((folder) => isOwned(tree, folder)),
    covers: ["no_cycles", "no_unresolved_imports"],
  },
  {
    preset: "nextjs",
    folders: ["app", "components", "actions", "lib"],
    hasSigns: (tree) => isNextApp(tree) && tree.hasFolder("app"),
    covers: [],
  },
  {
    preset: "nextjs",
    vars: { src: "src" },
    folders: inSrc("app", "components", "actions", "lib"),
    hasSigns: (tree) => isNextApp(tree) && tree.hasFolder("src/app"),
    covers: [],
  },
];

/** The one architecture preset that the code nearly always obeys, if there is one. */
export async function proposePreset(project: Project): Promise<Proposal[]> {
  for (const architecture of ARCHITECTURES) {
    const present = architecture.folders.filter((folder) => project.tree.hasFolder(folder));
    if (present.length === 0 || !architecture.hasSigns(project.tree, present)) continue;
    const proposal = await tryArchitecture(project, architecture, present);
    if (proposal) return [proposal];
  }
  return [];
}

async function tryArchitecture(
  project: Project,
  { preset, vars }: Architecture,
  folders: string[],
): Promise<Proposal | undefined> {
  const isInside = (path: string): boolean => folders.some((folder) => isWithin(path, folder));
  // An import of a file in the same folder says nothing about an architecture.
  const links = productOf(project).links.filter(
    ({ from, to }) => isInside(to) && dirname(from) !== dirname(to),
  );
  const total = links.length;
  if (!nearlyAlways({ kept: total, total })) return undefined;

  const url = `espalier:${preset}`;
  const outcomes = await tryPreset(project, url, vars);
  const essential = outcomes.filter(({ rule }) => rule.level === "error");
  const offences = (some: typeof outcomes): number =>
    new Set(some.flatMap(({ findings }) => findings.map(({ path, line }) => `${line} ${path}`))).size;
  if (!nearlyAlways({ kept: total - offences(essential), total })) return undefined;

  // The rules of level error define the architecture, so they are kept and their few findings go into the
  // baseline. Only a rule of a lower level can be left out.
  const followed = outcomes.filter((outcome) => essential.includes(outcome) || outcome.findings.length === 0);
  const breaking = new Set(placesOf(essential));
  const kept = total - offences(essential.filter(({ rule }) => rule.kind.boundary !== undefined));
  const { confidence, evidence } = weigh({ kept, total }, "import");
  return {
    id: preset,
    summary: `The ${preset} architecture`,
    confidence,
    evidence: `${evidence} between folders follow it`,
    files: { following: links.map(placeOf).filter((place) => !breaking.has(place)), breaking: [...breaking] },
    extension: { ...partOf(url, outcomes, followed), ...(vars && { vars }) },
  };
}

/** Whether an inferred rule is only about folders for which the proposed preset has such a rule already. */
export function isRepeatOf(preset: Proposal, proposal: Proposal): boolean {
  const architecture = ARCHITECTURES.find((each) => each.preset === preset.id);
  if (!architecture || !("rule" in proposal) || !architecture.covers.includes(proposal.rule.kind))
    return false;
  const { within = "", layers, modules } = proposal.rule as InferredPaths;
  return [layers ?? modules ?? []]
    .flat(2)
    .every((glob) => architecture.folders.some((folder) => isWithin(childPath(within, glob), folder)));
}

interface InferredPaths {
  within?: string;
  layers?: (string | string[])[];
  modules?: string | string[];
}
