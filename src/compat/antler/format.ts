import type { ForeignFormat } from "../translator.ts";

export const format: ForeignFormat = {
  tool: "antler",
  find: () => undefined,
  load: () => Promise.reject(new Error("not written yet")),
};
