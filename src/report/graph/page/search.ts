import { basename } from "../../../support/paths.ts";
import type { Atlas } from "../atlas.ts";

/** The files whose path contains every word. The best name match comes first, then the most imported file. */
export function searchFiles({ files, links }: Atlas, query: string): number[] {
  const words = query.toLowerCase().split(/\s+/);
  const last = basename(words.at(-1)!);
  const importers = files.map(() => 0);
  for (const { to } of links) importers[to]!++;
  const hits = files.flatMap(({ path }, file) => {
    const lower = path.toLowerCase();
    if (!words.every((word) => lower.includes(word))) return [];
    const name = basename(lower.replace(/\/index\.\w+$/, ""));
    const tests = [
      name === last || name.replace(/\.\w+$/, "") === last,
      name.startsWith(last),
      name.includes(last),
      true,
    ];
    return { file, grade: tests.indexOf(true) };
  });
  return hits
    .sort((a, b) => a.grade - b.grade || importers[b.file]! - importers[a.file]!)
    .map(({ file }) => file);
}
