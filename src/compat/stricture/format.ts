import type { ForeignFormat } from "../translator.ts";

export const format: ForeignFormat = {
  tool: "stricture",
  find: () => undefined,
  load: () => Promise.reject(new Error("not written yet")),
};
