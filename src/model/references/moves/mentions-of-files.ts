// Finds where the paths of some files are written in the text of a project.
import { basename, extname } from "../../../support/paths.ts";
import { LineIndex } from "../../../support/positions.ts";
import { isSourceFile } from "../../languages/javascript/source-files.ts";
import { textOf } from "../../languages/paths/readers.ts";
import type { Project } from "../../project/project.ts";
import { mayMention } from "./mentions.ts";
import { StalePaths } from "./stale-paths.ts";
import { signsOf, wordsNear } from "./words.ts";

export interface FileMention {
  readonly from: string;
  readonly line: number;
  readonly to: string;
}

/** In any file that a person edits: code, comments, documents and configs. An import is a mention too. */
export function mentionsOfFiles(project: Project, files: ReadonlySet<string>): FileMention[] {
  // Pretend to delete the files: the words that become stale are the words that refer to them.
  const stale = new StalePaths({
    before: project,
    after: project.withChanges(Array.from(files, (path) => ({ type: "delete", path }))),
    relocation: {
      moves: new Map(Array.from(files, (file) => [file, file])),
      newPath: (path) => (files.has(path) ? undefined : path),
    },
  });
  const signs = signsOf(new Set(Array.from(files, (file) => extname(file) || basename(file))));
  const mentions: FileMention[] = [];
  for (const from of project.tree.files) {
    const text = mayMention(project, from) ? textOf(project, from) : "";
    const isScript = isSourceFile(from);
    if (!isScript && text.includes("\0")) continue;
    let lines: LineIndex | undefined;
    for (const { text: word, start } of wordsNear(text, signs, [])) {
      const to =
        /[./]/.test(word) && stale.mayName(word) ? stale.targetOf(word, from, isScript)?.target : undefined;
      if (to !== undefined && to !== from && files.has(to))
        mentions.push({ from, line: (lines ??= new LineIndex(text)).position(start).line, to });
    }
  }
  return mentions;
}
