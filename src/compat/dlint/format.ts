import { findNamed } from "../find-named.ts";
import type { ForeignFormat } from "../translator.ts";

const NAMES = ["dlint-rules.yaml", "dlint-rules.yml"];

export const format: ForeignFormat = {
  tool: "dlint",
  find: findNamed(...NAMES),
  recognizes: (data) => "layers" in data && "rules" in data && !Array.isArray(data.rules),
  load: () => import("./translate.ts"),
};
