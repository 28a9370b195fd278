// Rewrites the import paths of one file, and leaves them formatted as gofmt would.
import { compareText, dirname, isWithin } from "../../../../support/paths.ts";
import type { TextEdit } from "../../../project/change.ts";
import { isGeneratedFile } from "../../../project/generated.ts";
import type { Move } from "../../relocation.ts";
import { type ImportSpec, scanHeader } from "../read/scan.ts";
import { importPathOf } from "../resolve/modules.ts";
import { resolverOf } from "../resolve/resolver.ts";
import type { Outcome } from "./outcome.ts";
import { movedModule, type PackageMove } from "./packages.ts";

export interface Context {
  readonly move: Move;
  readonly packages: ReadonlyMap<string, PackageMove>;
  readonly outcome: Outcome;
}

/** What a path that is written in a file becomes. Undefined unless it names a package of the repository. */
export function followPath({ move, packages, outcome }: Context, file: string, path: string) {
  const resolver = resolverOf(move.before);
  const found = resolver.locate(resolver.modules.around(dirname(file))!, path);
  if (found.is !== "local") return undefined;
  const known = packages.get(found.folder);
  // A package that git ignores, or that is in `testdata`, moves with its folder.
  const newFolder = known?.newFolder ?? move.relocation.newPath(found.folder);
  const module = movedModule(move, found.module);
  if (newFolder === undefined || !module) return undefined;
  const cause = known?.file ?? found.folder;
  if (isWithin(newFolder, module.folder)) return { newPath: importPathOf(module, newFolder), cause };
  outcome.refuse(file, cause, `${file} needs the Go package \`${path}\`, which would leave its module`);
  return undefined;
}

export function followImports(context: Context, file: string): void {
  const { move, outcome } = context;
  const text = move.before.text(file) ?? "";
  const module = resolverOf(move.before).modules.around(dirname(file))!;
  const importer = importPathOf(module, dirname(file));
  const newImporter = importPathOf(
    movedModule(move, module) ?? module,
    dirname(move.relocation.newPath(file)!),
  );
  let target: string | undefined;
  const specs = scanHeader(text).imports.map((spec) => {
    const { newPath = spec.path, cause = file } = followPath(context, file, spec.path) ?? {};
    if (newPath !== spec.path) target = cause;
    outcome.of(file).spans.push(spec);
    if (mayImport(importer, spec.path) && !mayImport(newImporter, newPath)) {
      outcome.refuse(
        file,
        mayImport(importer, newPath) ? file : cause,
        `the import at ${file}:${outcome.lineAt(file, spec.start)} would break: only code in \`${ownerOf(newPath)}\` may import the internal package \`${newPath}\``,
      );
    }
    return { ...spec, newPath };
  });
  if (target === undefined) return;
  for (const edit of runsOf(text, specs).flatMap((run) => editsOf(text, run)))
    outcome.of(file).edits.push({ ...edit, target });
  if (isGeneratedFile(file, text))
    outcome.tell(
      file,
      "this generated file was edited. Make sure that its generator writes the new import path too",
    );
}

/** The path above the last `internal`. */
function ownerOf(path: string): string | undefined {
  return /^(.*)\/internal(?:\/|$)/.exec(path)?.[1];
}

function mayImport(importer: string, path: string): boolean {
  const owner = ownerOf(path);
  return owner === undefined || `${importer}/`.startsWith(`${owner}/`);
}

type Spec = ImportSpec & { readonly newPath: string };

/** Groups the imports that are on consecutive lines. gofmt sorts each such run separately. */
function runsOf(text: string, specs: readonly Spec[]): Spec[][] {
  const runs: Spec[][] = [];
  for (const spec of specs) {
    const last = runs.at(-1)?.at(-1);
    const continues =
      last?.keywordStart === spec.keywordStart && text.slice(last.end, spec.start).split("\n").length <= 2;
    if (continues) runs.at(-1)!.push(spec);
    else runs.push([spec]);
  }
  return runs;
}

/** A run keeps its order if it was not sorted, or if a line contains more than an import and a comment. */
function editsOf(text: string, run: readonly Spec[]): TextEdit[] {
  const inPlace = run.flatMap(({ path, newPath, start, end }) =>
    path === newPath ? [] : { start, end, text: newPath },
  );
  if (inPlace.length === 0 || run.length === 1) return inPlace;
  const lines = run.map((spec) => {
    const start = text.lastIndexOf("\n", spec.start) + 1;
    const [rest] = /.*/.exec(text.slice(spec.end + 1))!;
    const code = text.slice(start, spec.start) + spec.newPath + text[spec.end]!;
    return { ...spec, start, end: spec.end + 1 + rest.length, code, comment: rest.trim() };
  });
  const isPlain = lines.every(
    ({ code, comment }) =>
      /^\s*(?:[^\s"`(;/]+\s*)?["`][^"`]*["`]$/.test(code) && /^(?:\/\/.*|\/\*.*\*\/)?$/.test(comment),
  );
  if (!isPlain || run.some((spec, at) => at > 0 && compareText(run[at - 1]!.path, spec.path) > 0))
    return inPlace;

  const sorted = lines.toSorted((a, b) => compareText(a.newPath, b.newPath));
  return lines.flatMap(({ start, end }, at) => {
    const { code, comment } = sorted[at]!;
    const written = comment === "" ? code : `${code.padEnd(commentColumn(sorted, at))} ${comment}`;
    return written === text.slice(start, end) ? [] : { start, end, text: written };
  });
}

/** gofmt aligns the comments of consecutive lines. */
function commentColumn(lines: readonly { code: string; comment: string }[], at: number): number {
  const first = lines.findLastIndex(({ comment }, index) => index < at && comment === "") + 1;
  const end = lines.findIndex(({ comment }, index) => index > at && comment === "");
  return Math.max(...lines.slice(first, end === -1 ? undefined : end).map(({ code }) => code.length));
}
