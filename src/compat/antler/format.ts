import { join } from "node:path";
import { isRecord } from "../../support/collections.ts";
import type { ForeignFormat } from "../translator.ts";

const NAME = ".antlerrc.json";

export const format: ForeignFormat = {
  tool: "antler",
  find: (folder, names) => (names.has(NAME) ? join(folder, NAME) : undefined),
  recognizes: ({ rules }) =>
    isRecord(rules) &&
    Object.keys(rules).some((name) => /^(?:No[A-Z]\w+|\w+Name|Extension|Path)$/.test(name)),
  load: () => import("./translate.ts"),
};
