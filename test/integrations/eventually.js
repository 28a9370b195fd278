import { expect } from "vitest";

/** For what another process does in its own time. The limit only ends a test that would never pass. */
export const expectEventually = (read) => expect.poll(read, { timeout: 30_000, interval: 10 });
