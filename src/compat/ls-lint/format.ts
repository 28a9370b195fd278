import { join } from "node:path";
import type { ForeignFormat } from "../translator.ts";

const NAMES = [".ls-lint.yml", ".ls-lint.yaml"];

export const format: ForeignFormat = {
  tool: "ls-lint",
  find: (folder, names) => NAMES.filter((name) => names.has(name)).map((name) => join(folder, name))[0],
  recognizes: (data) => "ls" in data,
  load: () => import("./translate.ts"),
};
