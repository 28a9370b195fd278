import { existsSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../../support/errors.ts";
import { ancestors, childPath } from "../../support/paths.ts";
import { nearest } from "../../support/spelling.ts";
import type { Change } from "./change.ts";
import { isShallow } from "./git-history.ts";
import { git } from "./git.ts";
import { isIgnored } from "./is-ignored.ts";
import type { Project } from "./project.ts";
import { indexEntries } from "./tracked-files.ts";

/** The changes in one repository: the project's own, or one inside it. */
interface ChangedPart {
  /** Relative to the project root. `files` are relative to this folder. */
  folder: string;
  /** The commit that the files are compared with. Undefined if all the files are new. */
  commit: string | undefined;
  files: string[];
}

/**
 * Without a base: the modified, staged and untracked files. With a base: the files that the branch changed since it
 * forked from the base, and the staged files.
 */
export class ChangeSet {
  /** Includes added, edited and deleted files. */
  readonly files: ReadonlySet<string>;
  /** The commit that the files are compared with. Undefined in a repository without commits. */
  readonly commit: string | undefined;
  readonly #parts: ChangedPart[];

  /** `withUnstaged` adds the modified and untracked files to those of a base. */
  constructor(root: string, base?: string, withUnstaged = base === undefined) {
    run(root, ["rev-parse", "--show-toplevel"]);
    this.commit = base === undefined ? commitOf(root, "HEAD") : forkPoint(root, base);
    this.#parts = changedParts(root, "", this.commit, withUnstaged);
    this.files = new Set(
      this.#parts.flatMap(({ folder, files }) => files.map((file) => childPath(folder, file))),
    );
  }

  /** The project as it was before these changes. */
  before(project: Project): Project {
    const { tree } = project;
    const added = new Set<string>();
    const writes: Change[] = [];
    for (const part of this.#parts) {
      const contents = contentsAt(project.root, part);
      for (const file of part.files) {
        const path = childPath(part.folder, file);
        const content = contents.get(file);
        const exists = tree.hasFile(path);
        if (!content && exists) added.add(path);
        else if (content && (exists ? !tree.symlinks.has(path) : !isIgnored(project, path)))
          writes.push({ type: "write", path, content });
      }
    }
    const isNew = (folder: string): boolean =>
      tree.filesIn(folder).every((file) => added.has(file)) && tree.foldersIn(folder).every(isNew);
    const newFolders = [...new Set([...added].flatMap(ancestors))].filter(
      (path) => path !== "" && isNew(path),
    );
    const deletions = [...added, ...newFolders].map((path): Change => ({ type: "delete", path }));
    return project.withChanges([...deletions, ...writes]);
  }
}

function changedParts(
  root: string,
  folder: string,
  commit: string | undefined,
  withUnstaged: boolean,
): ChangedPart[] {
  const cwd = join(root, folder);
  const list = (...args: string[]): string[] => run(cwd, args).split("\0").slice(0, -1);
  const entries = indexEntries(cwd) ?? [];
  const staged =
    commit === undefined
      ? entries.map(({ path }) => path)
      : list("diff", "--cached", "--name-only", "--relative", "--no-renames", "-z", commit, "--");
  const unstaged = withUnstaged ? list("ls-files", "-z", "--modified", "--others", "--exclude-standard") : [];

  // Git shows a repository inside this one as a single entry, with a slash if it is untracked.
  const submodules = entries.filter(({ isSubmodule }) => isSubmodule).map(({ path }) => path);
  const untracked = unstaged.filter((path) => path.endsWith("/")).map((path) => path.slice(0, -1));
  const inner = [...submodules, ...untracked].flatMap((path) => {
    if (!existsSync(join(cwd, path, ".git"))) return [];
    const recorded = commit && git(cwd, ["rev-parse", "--verify", "--quiet", `${commit}:./${path}`]);
    const innerCommit =
      recorded && recorded.ok ? commitOf(join(cwd, path), recorded.output.trim()) : undefined;
    return changedParts(root, childPath(folder, path), innerCommit, withUnstaged);
  });
  const files = [...new Set([...staged, ...unstaged])].filter((path) => !path.endsWith("/"));
  return [{ folder, commit, files }, ...inner];
}

function commitOf(folder: string, ref: string): string | undefined {
  const answer = git(folder, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]);
  return answer.ok ? answer.output.trim() : undefined;
}

/** The last commit that `base` and HEAD have in common. Throws a `UserError` that says why there is none. */
export function forkPoint(root: string, base: string): string {
  const commit = commitOf(root, base);
  const fork = commit === undefined ? undefined : git(root, ["merge-base", commit, "HEAD"]);
  if (fork?.ok) return fork.output.trim();

  const deepen = isShallow({ root })
    ? `This is a shallow clone. Fetch \`${base}\` and the full history. In GitHub Actions, set \`fetch-depth: 0\`.`
    : undefined;
  if (commit !== undefined)
    throw new UserError(`\`${base}\` and HEAD have no commit in common`, { help: deepen });
  const refs = run(root, ["for-each-ref", "--format=%(refname:short)"]).split("\n");
  const meant = refs.find((ref) => ref.endsWith(`/${base}`)) ?? nearest(base, refs);
  throw new UserError(`git cannot find the commit \`${base}\``, {
    help: meant ? `Did you mean \`${meant}\`?` : deepen,
  });
}

/** The contents of the files in the part's commit, read with one call to git. */
function contentsAt(root: string, { folder, commit, files }: ChangedPart): Map<string, Buffer> {
  if (commit === undefined) return new Map();
  // Git reads one name on each line.
  const asked = files.filter((file) => !/[\r\n]/.test(file));
  const blobs = readBlobs(
    join(root, folder),
    asked.map((file) => `${commit}:./${file}`),
  );
  return new Map(asked.flatMap((file, at) => (blobs[at] ? [[file, blobs[at]]] : [])));
}

/** For each name such as `COMMIT:./path`, the file's contents, or undefined if the commit has no such file. */
export function readBlobs(folder: string, names: readonly string[]): (Buffer | undefined)[] {
  const input = names.map((name) => `${name}\n`).join("");
  const output = run(folder, ["cat-file", "--batch"], { input, encoding: "latin1" });
  let next = 0;
  return names.map(() => {
    const start = output.indexOf("\n", next) + 1;
    const [, type, size] = /^\w+ (\w+) (\d+)\n$/.exec(output.slice(next, start)) ?? [];
    next = size === undefined ? start : start + Number(size) + 1;
    return type === "blob" ? Buffer.from(output.slice(start, next - 1), "latin1") : undefined;
  });
}

function run(...call: Parameters<typeof git>): string {
  const result = git(...call);
  if (result.ok) return result.output;
  throw new UserError(`the changed files could not be listed: ${result.reason.split("\n")[0]}`);
}
