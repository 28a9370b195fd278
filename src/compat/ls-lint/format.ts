import { findNamed } from "../find-named.ts";
import type { ForeignFormat } from "../translator.ts";

const NAMES = [".ls-lint.yml", ".ls-lint.yaml"];

export const format: ForeignFormat = {
  tool: "ls-lint",
  find: findNamed(...NAMES),
  recognizes: (data) => "ls" in data,
  load: () => import("./translate.ts"),
};
