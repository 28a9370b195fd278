// Not a timing: the proof, on real code, that the lexer finds what the parser finds.
// To try other checkouts than `libs`, list their folders in CHECKOUTS, parted as in PATH.
import { readFileSync, readdirSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "rolldown";
import { corpus } from "../corpora.js";

const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The bundle exports none of this, and Node 20 does not run TypeScript. */
async function loadReaders() {
  const file = inRepository("dist/bench-readers.mjs");
  const input = inRepository("test/model/languages/javascript/readers.js");
  await build({ input, platform: "node", output: { file } });
  return import(pathToFileURL(file).href).finally(() => rmSync(file));
}

export default [
  {
    name: "scanner",
    title: "the lexer against the parser, libs",
    async measure() {
      const { compareReaders, isSourceFile } = await loadReaders();
      const roots = process.env.CHECKOUTS?.split(delimiter) ?? [join(corpus("libs"), "src")];
      const files = roots
        .flatMap((root) => readdirSync(root, { recursive: true, withFileTypes: true }))
        .filter((entry) => entry.isFile() && isSourceFile(entry.name))
        .map((entry) => join(entry.parentPath, entry.name));
      const totals = {};
      const differing = files.flatMap((file) => {
        const result = compareReaders(file, readFileSync(file, "utf8").replace(/^\ufeff/, ""));
        const { differences, counts } = result ?? { differences: [], counts: { "do not parse": 1 } };
        for (const [name, count] of Object.entries(counts)) totals[name] = (totals[name] ?? 0) + count;
        return differences.map(({ fact }) => `${file}: ${fact}`);
      });
      const shares = Object.entries(totals).map(([name, count]) => `${name} ${count}`);
      return {
        summary: [`${differing.length} differences; ${shares.join(", ")}`, ...differing].join("\n"),
        isMet: differing.length === 0 && totals.files > 0,
      };
    },
  },
];
