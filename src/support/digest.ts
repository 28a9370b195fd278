/** A short hash of the parts. It detects changes and corruption, but does not protect against forgery. */
export function digest(parts: readonly (string | Uint8Array)[]): string {
  // Loaded here, so that a run without a cache does not pay for it. `node:crypto` takes twice as long to load.
  const { crc32 } = process.getBuiltinModule("node:zlib");
  return parts.map((part) => `${part.length}:${crc32(part)}`).join();
}
