import { defineKind } from "../../kind/kind.ts";
import { countMatches, searchableText, span } from "../../kind/contents.ts";

const MARKER = /(?<![^\r\n])(?:<{7}|>{7}|\|{7}) /;

export default defineKind({
  summary: "No file contains merge conflict markers.",
  why: "A compiler rejects conflict markers in code. In documentation, translations and other text files, nothing fails, and the markers reach your users.",
  description:
    "A marker is seven `<`, `>` or `|` characters and a space at the start of a line. " +
    "`=======` alone is not a marker, because it is also used to underline headings.",
  paths: "optional",
  options: {},
  examples: [
    {
      rule: { paths: "**" },
      good: { "notes.md": "Summary\n=======\n" },
      bad: { "notes.md": "<<<<<<< HEAD\nours\n=======\ntheirs\n>>>>>>> main\n" },
    },
  ],
  checkFile(file) {
    const text = searchableText(file) ?? "";
    // Three substring searches are much faster than the regex, and rule out most files.
    const match =
      (text.includes("<<<<") || text.includes(">>>>") || text.includes("||||")) && MARKER.exec(text);
    if (!match) return undefined;
    return {
      ...span(text, match.index, 7),
      count: countMatches(text, MARKER),
      message: "a merge conflict is not resolved",
      help: "Resolve the conflict and delete the markers.",
    };
  },
});
