// `--untrusted` is a property of the whole command. Projects and configs ask here when they are opened, so a
// command cannot forget to pass the flag on.
import { AsyncLocalStorage } from "node:async_hooks";

const scope = new AsyncLocalStorage<true>();

/** Every project and config that `run` opens, now or later, is untrusted. */
export function runUntrusted<T>(run: () => T): T {
  return scope.run(true, run);
}

/** The options as they are, or inside `runUntrusted` with the flag on and the cache off. */
export function withTrustOfCommand<Options extends { untrusted?: boolean }>(options: Options): Options {
  // A checkout can bring a forged cache with it.
  return scope.getStore() ? { ...options, untrusted: true, cache: false } : options;
}
