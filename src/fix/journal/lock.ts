// Each process writes its own lock file (a "claim"), and then looks for the claims of other processes. With
// one shared lock file, two processes that both remove a dead process's lock would race.
import { createHash, randomInt } from "node:crypto";
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { hostname, uptime } from "node:os";
import { join, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { threadId } from "node:worker_threads";
import { statOnDisk } from "../../model/project/disk-entries.ts";
import { ensureStateFolder, STATE_FOLDER } from "../../model/project/state-folder.ts";
import { describeError, errorCode, UserError } from "../../support/errors.ts";

const CLAIM = /^lock-(\w+)-([1-9]\d*)-\d+$/;
const PATIENCE_MS = 2000;
/** We cannot ask whether a process on another machine or container is alive, so its claim expires by age. */
const FOREIGN_CLAIM_MS = 10 * 60 * 1000;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs `work` while no other espalier changes the tree. Ctrl-C does not stop it once it has begun. */
export async function exclusively<T>(root: string, work: () => T): Promise<T> {
  const own = `lock-${machine()}-${process.pid}-${threadId}`;
  const deadline = Date.now() + PATIENCE_MS;
  // With a listener, a signal waits for the event loop, and `work` is synchronous.
  const postpone = (): void => {};
  for (;;) {
    let holder: string | undefined;
    for (const signal of SIGNALS) process.on(signal, postpone);
    try {
      holder = claim(root, own);
      if (holder === undefined) return work();
    } finally {
      release(root, own);
      for (const signal of SIGNALS) process.off(signal, postpone);
    }
    if (Date.now() > deadline) {
      throw new UserError(`another espalier (process ${CLAIM.exec(holder)?.[2]}) is changing this project`, {
        help: `Wait until that process has finished. If it is not running, delete ${STATE_FOLDER}/${holder}.`,
      });
    }
    await sleep(randomInt(10, 60));
  }
}

/** Returns the claim of another living process, if there is one. */
function claim(root: string, own: string): string | undefined {
  let names: string[];
  try {
    const folder = ensureStateFolder(root);
    release(root, own);
    writeFileSync(`${folder}/${own}`, "", { flag: "wx" });
    names = readdirSync(folder);
  } catch (cause) {
    if (cause instanceof UserError) throw cause;
    const folder = statOnDisk(root, STATE_FOLDER) ? join(root, STATE_FOLDER, sep) : root;
    const isDenied = folder !== root && ["EACCES", "EPERM"].includes(errorCode(cause) ?? "");
    const remedy = isDenied ? " If another user owns that folder, change its owner or delete it." : "";
    throw new UserError(`the project cannot be changed: ${describeError(cause)}`, {
      help: `espalier needs to write in ${folder}.${remedy} \`--dry-run\` shows the changes without writing.`,
      cause,
    });
  }
  const others = names.filter((name) => name !== own && CLAIM.test(name));
  const holder = others.find((name) => isLive(root, name));
  if (holder === undefined) for (const stale of others) release(root, stale);
  return holder;
}

function release(root: string, name: string): void {
  if (!statOnDisk(root, STATE_FOLDER)?.isDirectory()) return;
  try {
    rmSync(`${root}/${STATE_FOLDER}/${name}`, { force: true });
  } catch {
    // A claim that stays behind is stale as soon as this process ends.
  }
}

function isLive(root: string, name: string): boolean {
  const [, claimant, pid] = CLAIM.exec(name) ?? [];
  const age = Date.now() - (statOnDisk(root, `${STATE_FOLDER}/${name}`)?.mtimeMs ?? 0);
  if (claimant !== machine()) return age < FOREIGN_CLAIM_MS;
  // Process ids are reused after a reboot.
  if (age > uptime() * 1000) return false;
  try {
    return process.kill(Number(pid), 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

function machine(): string {
  return createHash("sha256").update(hostname()).digest("hex").slice(0, 8);
}
