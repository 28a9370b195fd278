import type { Project } from "../../../project/project.ts";
import { basename, childPath, extname, isAboveRoot, isWithin } from "../../../../support/paths.ts";
import type { Resolution } from "../../import.ts";
import { isRelativeSpecifier, resolverOf } from "../resolve/resolver.ts";
import { isSourceFile, JAVASCRIPT_EXTENSION, TYPESCRIPT_EXTENSION } from "../source-files.ts";
import type { LeftBehind } from "./left-behind.ts";
import { locate, type Reference, spelledPath, type Strength } from "../../paths/locate.ts";
import type { ChosenSpecifiers, Move, Relocation } from "../../relocation.ts";
import { respelled, specifierFor, type SpecifierStyle } from "./specifier.ts";
import { packagesOf } from "../../../packages/packages.ts";
import { importsOf } from "../imports.ts";

/** An edge of the graph has no `strength`. */
export type FollowedReference = Reference & { readonly strength?: Strength };

/** Undefined if the reference is fine as it is. `refuse` continues a sentence that starts with the reference. */
type Verdict = { write?: string; warn?: string } | { refuse: string; obstacle?: string } | undefined;

/** Decides whether one reference must be rewritten, reported or refused after a move. */
export class Respeller {
  readonly #before: Project;
  readonly #after: Project;
  readonly #relocation: Relocation;
  readonly #leftBehind: LeftBehind;
  readonly #chosen: ChosenSpecifiers | undefined;

  constructor({ before, after: moved, relocation, chosenSpecifiers }: Move, leftBehind: LeftBehind) {
    this.#chosen = chosenSpecifiers;
    this.#before = before;
    this.#relocation = relocation;
    this.#leftBehind = leftBehind;
    // An ignored file that moves with its folder is in no snapshot, so create an empty placeholder for it.
    const targets = before.tree.files
      .flatMap((file) => importsOf(before, file))
      .flatMap(({ to }) => (to === undefined || before.tree.hasFile(to) ? [] : to));
    const standIns = [...new Set([...targets, ...relocation.moves.keys()])].flatMap((path) => {
      const newPath =
        before.tree.hasFile(path) || before.tree.hasFolder(path) ? path : relocation.newPath(path);
      return newPath === undefined || newPath === path ? [] : newPath;
    });
    this.#after =
      standIns.length === 0
        ? moved
        : moved.withChanges(standIns.map((path) => ({ type: "create", path, content: "" })));
  }

  verdict(path: string, newPath: string, reference: FollowedReference, was: Resolution): Verdict {
    const { target, to, packageName } = was;
    if (to !== undefined) return this.#forFile(path, newPath, reference, { target, to, packageName });
    const now = locate(this.#after, newPath, reference);
    const { specifier } = reference;
    if (target !== "unresolved") {
      if (now.to !== undefined && now.packageName !== packageName)
        return { refuse: `would resolve to ${now.to} instead of a package`, obstacle: now.to };
      const isLost = now.target === "unresolved";
      return isLost
        ? { warn: `not updated: no package.json above this file declares \`${specifier}\`` }
        : undefined;
    }
    if (reference.tentative) return undefined;

    // It may name a folder, or a file that is not generated yet.
    const spelled = spelledPath(path, reference);
    const wanted = spelled === undefined ? undefined : (this.#relocation.newPath(spelled) ?? spelled);
    if (wanted !== undefined && wanted !== spelledPath(newPath, reference)) {
      return { write: respelled(newPath, wanted, { ...reference, to: undefined }) };
    }
    if (now.to !== undefined)
      return { warn: `\`${specifier}\` did not resolve before, and now resolves to ${now.to}` };
    if (spelled === undefined && this.#leftBehind.mayBeMeantBy(path, specifier, packageName)) {
      return { warn: `not updated: \`${specifier}\` does not resolve, and may mean a file that moved` };
    }
    // A link in a document is fine as long as the folder still exists.
    if (reference.strength === "link" && wanted !== undefined && this.#after.tree.hasFolder(wanted))
      return undefined;
    // A tool that searches a folder, as Tailwind does, finds a file at any depth.
    if (reference.strength === "setting" && spelled !== undefined && !this.#leftBehind.isLeftByFile(spelled))
      return undefined;
    return spelled !== undefined && this.#leftBehind.losesFiles(spelled)
      ? { warn: `not updated: files moved out of the folder \`${specifier}\`` }
      : undefined;
  }

  #forFile(
    path: string,
    newPath: string,
    reference: FollowedReference,
    was: Resolution & { to: string },
  ): Verdict {
    const target = isAboveRoot(was.to) ? was.to : this.#relocation.newPath(was.to);
    if (target === undefined) return { refuse: `refers to ${was.to}, which would be deleted` };
    const chosen =
      reference.syntax === undefined ? this.#chosen?.get(path)?.get(reference.specifier) : undefined;
    if (chosen !== undefined) {
      const obstacle = locate(this.#after, newPath, { ...reference, specifier: chosen }).to;
      if (obstacle === target) return { write: chosen };
      return { refuse: `would become \`${chosen}\`, which does not resolve to ${target}`, obstacle };
    }
    const leadsTo = (): string | undefined => locate(this.#after, newPath, reference).to;
    if (newPath === path && target === was.to) {
      const obstacle = leadsTo();
      if (obstacle === target) return undefined;
      const outcome =
        obstacle === undefined
          ? `no longer resolve to ${target}`
          : `resolve to ${obstacle} instead of ${target}`;
      return { refuse: `would ${outcome}`, obstacle };
    }
    if (isSourceFile(was.to) && extname(target) === "") {
      return {
        refuse: `would resolve to ${target}, which has no extension. If you meant a folder, write ${target}/`,
      };
    }
    // Bundlers find `a.mts` or `a.cjs` by `./a`, but neither the compiler nor Node does.
    const needsExtension =
      was.packageName === undefined && extname(target) !== extname(was.to) && /\.[cm][jt]s$/.test(target);
    const crossing = (written: string): string | undefined =>
      reference.strength !== "link" &&
      crossesPackages(this.#after, newPath, target) &&
      !crossesPackages(this.#before, path, was.to) &&
      !namesPackageOf(this.#after, written, target)
        ? `\`${written}\` now reaches into another package`
        : undefined;
    if (!needsExtension && mayStillName(newPath, reference, target) && leadsTo() === target) {
      const warn = isRelativeSpecifier(reference.specifier) ? undefined : crossing(reference.specifier);
      return warn === undefined ? undefined : { warn };
    }

    // An import of the package name must keep using the entry point. Do not replace it with a path into the
    // package.
    const isEntry = reference.specifier === was.packageName;
    const { like, preferred } = this.#styleOf(path, reference, was, target);
    const style = needsExtension ? { like, extension: true } : { like, preferred };
    const write = isEntry ? undefined : specifierFor(this.#after, newPath, target, style);
    if (write === reference.specifier) return undefined;
    if (write !== undefined) return { write, warn: crossing(write) };
    if (reference.specifier.startsWith("/") && reference.syntax !== undefined)
      return { refuse: `is a URL, and the site would no longer serve the file at ${target}` };
    if (was.packageName === undefined)
      return { refuse: `cannot be rewritten to resolve to ${target}`, obstacle: leadsTo() };
    return { refuse: this.#whyNotOffered(was.to, target) };
  }

  #whyNotOffered(file: string, target: string): string {
    const { folder = "", manifestPath = "package.json" } = resolverOf(this.#before).packageOf(file) ?? {};
    const newFolder = this.#relocation.newPath(folder) ?? folder;
    const manifest = childPath(newFolder, basename(manifestPath));
    if (!isWithin(target, newFolder))
      return `goes through ${manifest}, which cannot export ${target}, because that file is outside the package`;
    const isMember = (project: Project, at: string): boolean =>
      packagesOf(project).at(at)?.workspace !== undefined;
    return isMember(this.#before, folder) && !isMember(this.#after, newFolder)
      ? `is a workspace package, so first add ${newFolder} to the workspace's list of packages`
      : `goes through ${manifest}, which must be changed to export ${target} first`;
  }

  #styleOf(
    path: string,
    reference: Reference,
    { to, packageName }: Resolution,
    target: string,
  ): SpecifierStyle {
    const { specifier, syntax } = reference;
    const spelled = spelledPath(path, reference);
    const isRelative =
      spelled !== undefined &&
      (isRelativeSpecifier(specifier) ||
        locate(this.#before, path, { syntax, specifier: `./${specifier}` }).to === to);
    // Only the resolver knows the target of some paths: a folder with a package.json, or a path under
    // `rootDirs`.
    const along = isRelative && spelled !== to ? this.#relocation.newPath(spelled) : undefined;
    const preferred = along !== undefined && (target === to || target.startsWith(along)) ? along : undefined;
    return { like: { ...reference, to, packageName, isRelative }, preferred };
  }
}

function crossesPackages(project: Project, from: string, to: string): boolean {
  const resolver = resolverOf(project);
  return resolver.packageOf(from)?.folder !== resolver.packageOf(to)?.folder;
}

function namesPackageOf(project: Project, specifier: string, target: string): boolean {
  const name = resolverOf(project).packageOf(target)?.name;
  return specifier.replace(/^~/, "").startsWith(`${name}/`) || specifier === name;
}

/** A quick test that avoids most failed resolutions, which cost far more than successful ones. */
function mayStillName(file: string, reference: Reference, target: string): boolean {
  const spelled = reference.syntax === undefined ? spelledPath(file, reference) : undefined;
  if (spelled === undefined) return true;
  // Only the compiler resolves `./a.js` to a different file, and only to a TypeScript file.
  const bare = TYPESCRIPT_EXTENSION.test(target) ? spelled.replace(JAVASCRIPT_EXTENSION, "") : spelled;
  return target === bare || target.startsWith(`${bare}.`) || target.startsWith(`${bare}/`);
}
