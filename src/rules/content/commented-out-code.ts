import * as v from "valibot";
import { extname } from "../../support/paths.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, wholeNumber } from "../../kind/options.ts";
import { excerpt, plainText, splitLines } from "../../kind/contents.ts";

const EXTENSIONS = {
  rust: ["rs"],
  typescript: ["ts", "tsx", "mts", "cts"],
  javascript: ["js", "jsx", "mjs", "cjs"],
  go: ["go"],
  java: ["java", "kt", "kts", "scala"],
  c: ["c", "h"],
  cpp: ["cc", "cpp", "cxx", "hpp", "hh"],
  python: ["py"],
  ruby: ["rb"],
  shell: ["sh", "bash", "zsh", "fish"],
};
type Language = keyof typeof EXTENSIONS;
const LANGUAGES = Object.keys(EXTENSIONS) as Language[];

interface Comment {
  line: number;
  /** Without the comment's markers. */
  lines: string[];
}

export default defineKind({
  summary: "Comments do not contain commented-out code.",
  why: "Code in comments is not compiled or tested, so it goes out of date. Readers cannot tell whether it is still needed, and searches keep finding it.",
  description:
    "Consecutive comment lines count as one block, and so does a `/* */` comment that starts a " +
    "line. Doc comments are skipped. Each block gets a score from 0 to 1: the fraction of its " +
    "visible characters that are one of `(){}[];=<>&|^`, multiplied by five.",
  paths: "optional",
  options: {
    language: described(
      "The language of the files. `auto` detects it from the extension, and skips files in other languages.",
      v.optional(v.picklist(["auto", ...LANGUAGES]), "auto"),
    ),
    min_lines: described("Blocks with fewer lines than this are skipped.", v.optional(wholeNumber(2), 3)),
    threshold: described(
      "A block with this score or a higher one is reported.",
      v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1)), 0.5),
    ),
    skip_leading_lines: described(
      "Blocks that start within this many lines from the top of the file are skipped, such as license headers.",
      v.optional(wholeNumber(), 30),
    ),
  },
  examples: [
    {
      rule: { paths: "src/**", min_lines: 2, skip_leading_lines: 0 },
      good: { "src/cart.ts": "// Prices are in cents,\n// so that sums are exact.\n" },
      bad: { "src/cart.ts": "// const total = sum(items);\n// charge(total);\n" },
    },
  ],
  checkFile(file, { options }) {
    const extension = extname(file.path).slice(1).toLowerCase();
    const language =
      options.language === "auto"
        ? LANGUAGES.find((name) => EXTENSIONS[name].includes(extension))
        : options.language;
    if (!language) return undefined;
    return [...comments(splitLines(plainText(file) ?? ""), language)]
      .filter(({ line, lines }) => line > options.skip_leading_lines && lines.length >= options.min_lines)
      .filter(({ lines }) => score(lines.join("\n")) >= options.threshold)
      .map(({ line, lines }) => ({
        line,
        column: 1,
        message: `these ${lines.length} comment lines look like code`,
        help: "Delete these lines. The old code is still in version control.",
        identity: { subject: excerpt(lines.join(" ")) },
      }));
  },
});

function* comments(source: string[], language: Language): Generator<Comment> {
  const lines = source.map((line) => line.trim());
  const marker = ["python", "ruby", "shell"].includes(language) ? "#" : "//";
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    if (lines[start]!.startsWith(marker)) {
      while (lines[end]?.startsWith(marker)) end++;
      const block = lines.slice(start, end);
      if (language === "rust" && block.every((line) => /^\/\/[/!]/.test(line))) continue;
      yield { line: start + 1, lines: block.map((line) => line.slice(marker.length)) };
    } else if (marker === "//" && lines[start]!.startsWith("/*")) {
      while (!lines[end - 1]!.includes("*/")) if (++end > lines.length) return;
      if (lines[start]!.startsWith("/**") && language !== "go" && language !== "c") continue;
      const block = lines.slice(start, end);
      yield { line: start + 1, lines: block.map((line) => line.replace(/\*\/.*|^\/?\*/g, "")) };
    }
  }
}

function score(text: string): number {
  // A long run of one character, such as `=====`, is decoration and not code.
  const visible = text.replace(/(.)\1{4,}/gu, "").replace(/\s/g, "");
  const punctuation = visible.replace(/[^(){}[\];=<>&|^]/g, "");
  return visible === "" ? 0 : Math.min(1, (5 * punctuation.length) / visible.length);
}
