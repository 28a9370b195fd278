import { AsyncLocalStorage } from "node:async_hooks";

/** Throws for a file that may not be read. */
type Guard = (file: string) => void;

const guards = new AsyncLocalStorage<Guard>();

/** Calls the guard for every document that `load` reads, so that no translator or loader can forget the check. */
export function withReadGuard<T>(guard: Guard, load: () => T): T {
  return guards.run(guard, load);
}

export function guardRead(file: string): void {
  guards.getStore()?.(file);
}
