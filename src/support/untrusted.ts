// `--untrusted` is a property of the whole command. Projects and configs ask here when they are opened, so a
// command cannot forget to pass the flag on.
import { AsyncLocalStorage } from "node:async_hooks";

const scope = new AsyncLocalStorage<true>();

/** Every project and config that `run` opens, now or later, is untrusted. */
export function runUntrusted<T>(run: () => T): T {
  return scope.run(true, run);
}

/** Inside `runUntrusted`, returns the options with the flag on and the cache off. Otherwise returns them unchanged. */
export function withTrustOfCommand<Options extends { untrusted?: boolean }>(options: Options): Options {
  // A checkout can contain a forged cache.
  return scope.getStore() ? { ...options, untrusted: true, cache: false } : options;
}
