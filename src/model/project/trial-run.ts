// Runs a program that writes files in the project, records what it wrote, and then restores the files.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { describeError, UserError } from "../../support/errors.ts";
import { ancestors, comparePaths } from "../../support/paths.ts";
import type { PathTest } from "../../support/patterns/glob.ts";
import type { Project } from "./project.ts";
import { STOP_SIGNALS } from "./run-program.ts";
import type { Tree } from "./tree.ts";
import { walk } from "./walk.ts";

export interface TrialFile {
  path: string;
  /** Undefined where there was no such file. */
  before: Buffer | undefined;
  after: Buffer | undefined;
}

interface Kept {
  bytes: Buffer;
  stats: fs.Stats;
}

/** Only the walked files that `isOutput` accepts are watched and put back. Symlinks are left alone. */
export async function trialRun<Result>(
  project: Project,
  isOutput: PathTest,
  run: () => Promise<Result>,
): Promise<{ result: Result; files: TrialFile[] }> {
  const { root, options } = project;
  // The snapshot may contain planned changes, which the program cannot see.
  const onDisk = (): Tree => walk(root, options, (notice) => project.notice(notice));
  const outputsIn = ({ files, symlinks }: Tree): string[] =>
    files.filter((path) => isOutput(path) && !symlinks.has(path));

  const before = onDisk();
  const kept = new Map(outputsIn(before).map((path) => [path, keep(root, path)]));
  const putBack = (): TrialFile[] => {
    const written = new Map(outputsIn(onDisk()).map((path) => [path, keep(root, path)]));
    const paths = [...new Set([...kept.keys(), ...written.keys()])].sort(comparePaths);
    for (const path of written.keys()) if (!before.hasFile(path)) removeNew(root, path, before);
    for (const [path, old] of kept) restore(join(root, path), old, written.get(path));
    return paths.map((path) => ({ path, before: kept.get(path)?.bytes, after: written.get(path)?.bytes }));
  };

  const stopListening = onStop(putBack);
  const result = await run().finally(stopListening);
  return { result, files: putBack() };
}

function keep(root: string, path: string): Kept {
  try {
    return { bytes: fs.readFileSync(join(root, path)), stats: fs.statSync(join(root, path)) };
  } catch (cause) {
    throw new UserError(`${path} could not be read: ${describeError(cause)}`, { cause });
  }
}

function restore(file: string, { bytes, stats }: Kept, now: Kept | undefined): void {
  if (now?.stats.mtimeMs === stats.mtimeMs && now.stats.mode === stats.mode && now.bytes.equals(bytes))
    return;
  if (!now?.bytes.equals(bytes)) {
    // The program may have left a link here, or a file that cannot be written.
    fs.rmSync(file, { force: true, recursive: true });
    fs.mkdirSync(dirname(file), { recursive: true });
    fs.writeFileSync(file, bytes);
  }
  fs.chmodSync(file, stats.mode);
  fs.utimesSync(file, stats.atimeMs / 1000, stats.mtimeMs / 1000);
}

function removeNew(root: string, path: string, before: Tree): void {
  fs.rmSync(join(root, path));
  for (const folder of ancestors(path)) {
    if (before.hasFolder(folder) || fs.readdirSync(join(root, folder)).length > 0) return;
    fs.rmdirSync(join(root, folder));
  }
}

/** Runs `action` before a signal ends this process. Returns a function that cancels this. */
function onStop(action: () => void): () => void {
  const stopListening = (): void => {
    for (const signal of STOP_SIGNALS) process.off(signal, listener);
  };
  const listener = (signal: NodeJS.Signals): void => {
    stopListening();
    action();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, listener);
  return stopListening;
}
