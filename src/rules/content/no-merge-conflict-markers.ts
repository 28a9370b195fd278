import { defineKind } from "../kind.ts";
import { searchableText, span } from "./contents.ts";

const MARKER = /(?<![^\r\n])(?:<{7}|>{7}|\|{7}) /;

export default defineKind({
  summary: "No file holds the markers of an unresolved merge.",
  description:
    "A marker is seven `<`, `>` or `|` and a space at the start of a line. " +
    "`=======` alone is none, since it also underlines headings.",
  paths: "required",
  options: {},
  examples: [
    {
      rule: { paths: "**" },
      good: { "notes.md": "Summary\n=======\n" },
      bad: { "notes.md": "<<<<<<< HEAD\nours\n=======\ntheirs\n>>>>>>> main\n" },
    },
  ],
  checkFile(file) {
    const match = MARKER.exec(searchableText(file) ?? "");
    if (!match) return undefined;
    return {
      ...span(match.input, match.index, 7),
      message: "a merge conflict is not resolved",
      help: "Keep the right side of the conflict and delete the markers.",
    };
  },
});
