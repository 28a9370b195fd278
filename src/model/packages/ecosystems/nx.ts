import { readJsonObject, strings } from "../json.ts";
import type { Ecosystem } from "../package.ts";

/** An Nx project may be in any language, so its project.json is not a package boundary for JavaScript imports. */
export const nx: Ecosystem = {
  manifests: ["project.json"],
  read(project, [path]) {
    const manifest = readJsonObject(project, path!);
    return { manifest, name: strings([manifest.name])[0], dependencies: {} };
  },
};
