import { readdirSync } from "node:fs";
import type { Project } from "./project.ts";

/** What a folder holds on disk, ignored entries included. Undefined if it cannot be listed. */
export function namesOnDisk(project: Project, folder: string): string[] | undefined {
  try {
    return readdirSync(`${project.root}/${folder}`);
  } catch {
    // The walk has given the notice for an unreadable folder, and a planned one is not there yet.
    return undefined;
  }
}
