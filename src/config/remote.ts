import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import type { Document } from "../support/documents/place.ts";
import { parseDocument } from "../support/documents/read.ts";
import { decode } from "../support/encoding.ts";
import { describeError, UserError } from "../support/errors.ts";
import { LIMITS } from "../support/limits.ts";

const TIMEOUT_SECONDS = 30;

const sha256 = (bytes: Buffer): string => createHash("sha256").update(bytes).digest("hex");

/** Reads `https://...#sha256-HEX`. The cached copy is named by its hash, so a cache hit needs no network. */
export async function readRemote(address: string, untrusted: boolean): Promise<Document> {
  const [, url, pinned] = /^(.*)#sha256-([\da-f]{64})$/i.exec(address) ?? [];
  if (url === undefined || pinned === undefined) {
    throw new UserError("a remote config must be pinned by its hash", {
      help: "End the address with `#sha256-` and the 64 hex digits that `sha256sum` prints for the file.",
    });
  }
  const hash = pinned.toLowerCase();
  const copy = join(userCacheFolder(), "espalier", "configs", `sha256-${hash}`);
  let bytes = readCopy(copy);
  if (!bytes || sha256(bytes) !== hash) {
    if (untrusted) throw new UserError(`${url} would have to be downloaded, which --untrusted forbids`);
    bytes = await download(url);
    if (sha256(bytes) !== hash) {
      throw new UserError(`${url} does not match its pinned hash`, {
        help: `The file now has sha256-${sha256(bytes)}. Review the change before you update the hash.`,
      });
    }
    keepCopy(copy, bytes);
  }
  return parseDocument(url, decode(bytes));
}

async function download(url: string): Promise<Buffer> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000) });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > LIMITS.configBytes)
        throw new Error(`the file is larger than ${LIMITS.configBytes / 2 ** 20} MiB`);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (cause) {
    const reason = describeError((cause as Error).cause ?? cause);
    throw new UserError(`${url} could not be downloaded: ${reason}`, { cause });
  }
}

function userCacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME) return XDG_CACHE_HOME;
  if (process.platform === "win32" && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}

function readCopy(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

function keepCopy(file: string, bytes: Buffer): void {
  try {
    const draft = `${file}.${randomUUID()}`;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(draft, bytes);
    renameSync(draft, file);
  } catch {
    // Without a cache, the next run downloads it again.
  }
}
