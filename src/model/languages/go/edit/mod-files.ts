// The folders and the tools that go.mod and go.work name.
import {
  basename,
  childPath,
  dirname,
  isAboveRoot,
  isWithin,
  joinPath,
  relativePath,
} from "../../../../support/paths.ts";
import { argumentsOf, parseModFile, replacementsIn, type Word } from "../../../packages/ecosystems/go.ts";
import { type Context, followPath } from "./imports.ts";

export function isModFile(path: string): boolean {
  return /(?:^|\/)go\.(?:mod|work)$/.test(path);
}

export function followModFile(context: Context, path: string): void {
  const { move, outcome } = context;
  const { before, relocation } = move;
  const text = before.text(path) ?? "";
  const file = parseModFile(text);
  const newBase = dirname(relocation.newPath(path)!);
  const { edits, spans } = outcome.of(path);
  const respell = ({ start, end }: Word, written: string, target: string): void => {
    const quote = /^["`]/.exec(text[start]!)?.[0] ?? (/[\s()]/.test(written) ? '"' : "");
    edits.push({ start, end, text: quote + written + quote, target });
  };
  spans.push(...file.directives.flatMap(({ words }) => words));

  const used = argumentsOf(file, "use").map(([folder]) => folder!);
  for (const word of [...used, ...replacementsIn(file).flatMap(({ folder }) => folder ?? [])]) {
    const folder = joinPath(dirname(path), word.text);
    const manifest = childPath(folder, "go.mod");
    const newManifest = isAboveRoot(folder) ? manifest : relocation.newPath(manifest);
    if (newManifest === undefined || word.text.startsWith("/")) continue;
    const newFolder = dirname(newManifest);
    if (used.includes(word) && isWithin(folder, dirname(path)) && !isWithin(newFolder, newBase)) {
      const message = `${newFolder || "the root folder"} is no longer below this file, so \`go\` does not find the workspace from there`;
      outcome.warn(newManifest === manifest ? path : manifest, path, message, word.start);
    }
    if (joinPath(newBase, word.text) === newFolder) continue;
    const way = relativePath(newBase, newFolder);
    respell(word, way === "" ? "." : isAboveRoot(way) ? way : `./${way}`, manifest);
  }
  for (const [word] of basename(path) === "go.mod" ? argumentsOf(file, "tool") : []) {
    const followed = followPath(context, path, word!.text);
    if (followed && followed.newPath !== word!.text) respell(word!, followed.newPath, followed.cause);
  }
}
