import { join } from "node:path";
import { isRecord } from "../../support/collections.ts";
import { readText } from "../../support/documents/read.ts";
import type { ForeignFormat } from "../translator.ts";

const NAMES = [
  ".destinyrc",
  ".destinyrc.json",
  ".destinyrc.yaml",
  ".destinyrc.yml",
  ".destinyrc.js",
  "destiny.config.js",
];

export const format: ForeignFormat = {
  tool: "destiny",
  find(folder, names) {
    const manifest = join(folder, "package.json");
    if (names.has("package.json") && hasDestinyKey(manifest)) return manifest;
    const name = NAMES.find((each) => names.has(each));
    return name && join(folder, name);
  },
  recognizes: (data) => "avoidSingleFile" in data,
  load: () => import("./translator.ts"),
};

function hasDestinyKey(manifest: string): boolean {
  let text = "";
  try {
    const data: unknown = JSON.parse((text = readText(manifest)));
    return isRecord(data) && isRecord(data.destiny);
  } catch {
    // The file is not strict JSON. The translator accepts comments, and reports any other error with its position.
    return /"destiny"\s*:\s*\{/.test(text);
  }
}
