// Not a timing: the proof, on real code, that the scanner's short cuts find what the parser finds.
import { readFileSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { build } from "rolldown";
import { corpus } from "../corpora.js";

const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The bundle exports none of this, and Node 20 does not run TypeScript. */
async function loadReaders() {
  const file = inRepository("dist/bench-readers.mjs");
  await build({ input: inRepository("test/imports/readers.js"), platform: "node", output: { file } });
  return import(pathToFileURL(file).href).finally(() => rmSync(file));
}

export default [
  {
    name: "scanner",
    title: "the import scanner against the parser, libs",
    async measure() {
      const { readEveryWay, isSourceFile } = await loadReaders();
      const root = join(corpus("libs"), "src");
      const files = readdirSync(root, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile() && isSourceFile(entry.name))
        .map((entry) => join(entry.parentPath, entry.name));
      const readBy = { header: 0, body: 0, parser: 0 };
      const differing = files.filter((file) => {
        const { header, body, parser } = readEveryWay(file, readFileSync(file, "utf8"));
        readBy[header ? "header" : body ? "body" : "parser"]++;
        return [header, body].some((found) => found && !isDeepStrictEqual(found, parser));
      });
      const shares = Object.entries(readBy).map(([reader, count]) => `${reader} ${count}`);
      return {
        summary: [
          `${differing.length} of ${files.length} files differ; read by ${shares.join(", ")}`,
          ...differing,
        ].join("\n"),
        isMet: differing.length === 0 && files.length === 4072,
      };
    },
  },
];
