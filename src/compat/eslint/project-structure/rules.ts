import { resolve } from "node:path";
import { isRecord } from "../../../support/collections.ts";
import { Place } from "../../../support/documents/place.ts";
import { readDocument } from "../../../support/documents/read.ts";
import type { RuleTranslator } from "../rule-translator.ts";
import { folderStructure } from "./folder-structure.ts";
import { independentModules } from "./independent-modules.ts";

/** A rule without options takes them from the file that a setting names. */
function withOptionsFile(name: string, translate: RuleTranslator): RuleTranslator {
  return async (request) => {
    if (request.options !== undefined) return translate(request);
    const setting = `project-structure/${name}-config-path`;
    const path = request.settings[setting];
    if (typeof path !== "string")
      throw request.place.error(
        "the rule has no options",
        `Add options, or put the path of an options file in the setting \`${setting}\`.`,
      );
    const document = await readDocument(resolve(request.project.root, request.cwd, path), {
      syntax: /jsonc?$/.test(path) ? "json" : "yaml",
    });
    request.files.push(document.file);
    return translate({ ...request, options: document.data, place: new Place(document) });
  };
}

/** The rule has the same options as `file_composition`, so the kind's errors name the right keys. */
const fileComposition: RuleTranslator = ({ options, place }) => {
  if (!isRecord(options)) throw place.error("expected a map");
  return [{ ...options, kind: "file_composition", $schema: undefined }];
};

export const rules = {
  "folder-structure": withOptionsFile("folder-structure", folderStructure),
  "independent-modules": withOptionsFile("independent-modules", independentModules),
  "file-composition": withOptionsFile("file-composition", fileComposition),
};
