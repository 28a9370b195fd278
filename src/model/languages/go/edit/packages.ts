// Computes the new folder and import path of each package. A package must move as a whole, and stay in its
// module.
import { groupBy } from "../../../../support/collections.ts";
import { basename, childPath, dirname, isWithin } from "../../../../support/paths.ts";
import type { Move } from "../../relocation.ts";
import { isStandalone, packageNameOf } from "../read/facts.ts";
import { importPathOf, isInternal, type Module } from "../resolve/modules.ts";
import { resolverOf } from "../resolve/resolver.ts";
import { isGoFile, isGoTest, isOutsideModules, moduleFolderOf } from "../source-files.ts";
import type { Outcome } from "./outcome.ts";

/** Samples and copies of other people's code. A move does not edit them. */
const NOT_OWN = /(?:^|\/)(?:testdata|vendor|node_modules)\//;
/** Go builds these with the package of their folder. */
const BUILT_ALONG = /\.(?:[sSch]|cc|cpp|cxx|hh|hpp|hxx|m|syso)$/;
const IMPORT_PATH = /^[\w.~+/-]+$/;

export interface PackageMove {
  readonly folder: string;
  readonly newFolder: string;
  readonly module: Module;
  readonly path: string;
  readonly newPath: string;
  /** The old path of one of its Go files. */
  readonly file: string;
}

/** The Go files whose imports follow a move. Unlike the graph, this includes folders such as `_examples`. */
export function editableSources({ before: { tree }, relocation }: Move): string[] {
  return tree.files.filter(
    (path) =>
      path.endsWith(".go") &&
      !NOT_OWN.test(path) &&
      !tree.symlinks.has(path) &&
      !isOutsideModules(tree, path) &&
      relocation.newPath(path) !== undefined,
  );
}

/** Every package by its old folder, whether it moves or not. Those whose move is refused are left out. */
export function movePackages(
  move: Move,
  sources: readonly string[],
  outcome: Outcome,
): Map<string, PackageMove> {
  const { before, relocation } = move;
  const newFolderOf = (file: string): string => dirname(relocation.newPath(file)!);
  const compiled = sources.filter((file) => !isStandalone(before, file) && !/^[._]/.test(basename(file)));
  const byNewFolder = groupBy(compiled, newFolderOf);
  const packages = new Map<string, PackageMove>();
  for (const [folder, files] of groupBy(compiled, dirname)) {
    const file = files.find((each) => !isGoTest(each)) ?? files[0]!;
    const module = resolverOf(before).modules.around(folder)!;
    const newFolder = newFolderOf(file);
    const newModule = movedModule(move, module);
    const other = byNewFolder.get(newFolder)!.find((each) => dirname(each) !== folder);
    const path = importPathOf(module, folder);
    const found = {
      folder,
      newFolder,
      module,
      path,
      newPath: newModule ? importPathOf(newModule, newFolder) : path,
      file,
    };
    const refusal = splitting(move, found, files) ?? misplacement(move, found, other);
    if (refusal) outcome.refuse(file, ...refusal);
    else packages.set(folder, found);
  }
  return packages;
}

/** Undefined if its go.mod is deleted. */
export function movedModule({ relocation }: Move, { path, folder }: { path: string; folder: string }) {
  const manifest = relocation.newPath(childPath(folder, "go.mod"));
  return manifest === undefined ? undefined : { path, folder: dirname(manifest) };
}

type Refusal = [cause: string, reason: string] | undefined;

function splitting(
  { before, relocation }: Move,
  { folder, newFolder, file }: PackageMove,
  sources: readonly string[],
): Refusal {
  const parts = [...sources, ...before.tree.filesIn(folder).filter((path) => BUILT_ALONG.test(path))];
  const apart = parts.find(
    (path) => dirname(relocation.newPath(path) ?? childPath(newFolder, "deleted")) !== newFolder,
  );
  if (apart === undefined) return undefined;
  const [leaving, staying] = dirname(relocation.newPath(apart)!) === folder ? [file, apart] : [apart, file];
  return [
    leaving,
    `${leaving} would be separated from ${staying}, which is in the same Go package. The files of a package use each other without imports, so move them together`,
  ];
}

function misplacement(move: Move, found: PackageMove, other: string | undefined): Refusal {
  const { folder, newFolder, module, file, path, newPath } = found;
  const place = newFolder || "the root folder";
  const newModule = movedModule(move, module);
  if (newModule && newModule.folder !== moduleFolderOf(move.after.tree, newFolder)) {
    const manifest = childPath(module.folder, "go.mod");
    return [
      folder === newFolder ? manifest : file,
      `the Go package \`${path}\` would no longer be in the module of ${manifest}`,
    ];
  }
  if (folder === newFolder) return undefined;
  if (other !== undefined)
    return [file, `${place} would contain the files of two Go packages: ${file} and ${other}`];
  if (newPath === path) return undefined;
  if (/\/vendor\//.test(newPath))
    return [file, `Go cannot import a package below \`vendor\`, and ${place} is below \`vendor\``];
  return IMPORT_PATH.test(newPath) ? undefined : [file, `"${newPath}" is not a valid import path in Go`];
}

/** What a new import path changes beyond the imports. */
export function tellAboutPackages(
  { before, relocation }: Move,
  moved: readonly PackageMove[],
  outcome: Outcome,
): void {
  const isCommand = ({ file }: PackageMove): boolean => packageNameOf(before, file) === "main";
  const isPublic = (each: PackageMove): boolean =>
    !isInternal(each.path) && !isCommand(each) && !isGoTest(each.file);
  for (const each of moved) {
    const { file, path, newPath, folder, newFolder } = each;
    const [name, newName] = [basename(path), basename(newPath)];
    const written = packageNameOf(before, file);
    if (isCommand(each) && name !== newName)
      outcome.warn(file, file, `\`go build\` now names this command \`${newName}\`, not \`${name}\``);
    else if (name !== newName && written === name)
      outcome.tell(
        file,
        `the package is still named \`${written}\`, although its folder is now \`${newName}\`. The code still compiles`,
      );
    if (isGoFile(file) && !isGoFile(childPath(newFolder, "x.go")))
      outcome.warn(file, file, `\`go build ./...\` and \`go test ./...\` skip ${newFolder}`);
    else if (!isGoFile(file) && isGoFile(childPath(newFolder, "x.go")))
      outcome.warn(file, file, `\`go build ./...\` and \`go test ./...\` no longer skip this package`);

    const isAround = (outer: PackageMove): boolean =>
      outer !== each &&
      isWithin(folder, outer.folder) &&
      isWithin(newFolder, outer.newFolder) &&
      isPublic(outer);
    if (isPublic(each) && !moved.some(isAround))
      outcome.warn(
        file,
        file,
        `the import path \`${path}\` is now \`${newPath}\`. Other repositories that import it will break`,
      );
    const copy = before.tree.folders.find((other) => `/${other}`.endsWith(`/vendor/${path}`));
    if (copy !== undefined)
      outcome.warn(
        file,
        relocation.newPath(copy) ?? copy,
        "this is a copy of a package that moved. Run `go mod vendor` again",
      );
  }
}
