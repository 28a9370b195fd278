import { join } from "node:path";
import type { ForeignFormat } from "../translator.ts";

const NAMES = ["", ".yml", ".yaml", ".json"].map((extension) => `.projectlintrc${extension}`);

export const format: ForeignFormat = {
  tool: "project-lint",
  find: (folder, names) => NAMES.filter((name) => names.has(name)).map((name) => join(folder, name))[0],
  recognizes: (data) => Array.isArray(data.root) || "workdir" in data,
  load: () => import("./translate.ts"),
};
