import { ancestors } from "../../support/paths.ts";

/** How many of the files are in each folder, at any depth. */
export function countByFolder(files: Iterable<string>): (folder: string) => number {
  const counts = new Map<string, number>();
  for (const file of files)
    for (const folder of ancestors(file)) counts.set(folder, (counts.get(folder) ?? 0) + 1);
  return (folder) => counts.get(folder) ?? 0;
}
