import { findNamed } from "../find-named.ts";
import type { ForeignFormat } from "../translator.ts";

const NAMES = ["", ".yml", ".yaml", ".json"].map((extension) => `.projectlintrc${extension}`);

export const format: ForeignFormat = {
  tool: "project-lint",
  find: findNamed(...NAMES),
  recognizes: (data) => Array.isArray(data.root) || "workdir" in data,
  load: () => import("./translate.ts"),
};
