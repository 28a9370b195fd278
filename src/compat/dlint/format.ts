import { join } from "node:path";
import type { ForeignFormat } from "../translator.ts";

const NAMES = ["dlint-rules.yaml", "dlint-rules.yml"];

export const format: ForeignFormat = {
  tool: "dlint",
  find(folder, names) {
    const name = NAMES.find((each) => names.has(each));
    return name && join(folder, name);
  },
  recognizes: (data) => "layers" in data && "rules" in data && !Array.isArray(data.rules),
  load: () => import("./translate.ts"),
};
