import { isRecord } from "../../support/collections.ts";
import { findNamed } from "../find-named.ts";
import type { ForeignFormat } from "../translator.ts";

export const format: ForeignFormat = {
  tool: "antler",
  find: findNamed(".antlerrc.json"),
  recognizes: ({ rules }) =>
    isRecord(rules) &&
    Object.keys(rules).some((name) => /^(?:No[A-Z]\w+|\w+Name|Extension|Path)$/.test(name)),
  load: () => import("./translate.ts"),
};
