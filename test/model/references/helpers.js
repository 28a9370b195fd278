import { usage } from "../../../src/model/languages/javascript/entries/usage.ts";
import { ProjectUsage } from "../../../src/model/references/usage.ts";

/** What a file imports or loads, by JavaScript's rules. */
export const usesOf = (project, file) => new ProjectUsage(project, [usage]).usesOf(file);

export const entryPoints = (project) => usage.entryPoints(project);
