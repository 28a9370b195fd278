import { basename } from "node:path";
import * as v from "valibot";
import { mapOf } from "../../support/documents/map-of.ts";
import { Place } from "../../support/documents/place.ts";
import { readDocument } from "../../support/documents/read.ts";
import { validate } from "../../support/documents/validate.ts";
import type { Project } from "../../model/project/project.ts";
import { compiled, oneOrMany } from "../../kind/options.ts";
import { escapeGlob } from "../../support/patterns/glob.ts";
import { compileRegex } from "../../support/patterns/regex/regex.ts";
import { suggestSpelling } from "../../support/spelling.ts";
import { withAsciiClasses } from "../ascii-regex.ts";
import type { Translator } from "../translator.ts";
import { unwrapped } from "../unwrapped.ts";

const KINDS = new Map([
  ["NoLonelyIndex", "no_lonely_index"],
  ["NoEmptyDirectory", "no_empty_folders"],
  ["NoJuniors", "no_parent_name"],
  ["FileName", "filename_pattern"],
  ["DirectoryName", "dirname_pattern"],
  ["Extension", "extension_pattern"],
  ["Path", "path_pattern"],
]);

const level = v.picklist(["off", "warning", "error"]);

const patterns = v.optional(
  oneOrMany(
    v.pipe(
      v.string(),
      compiled((pattern: string) => (compileRegex(pattern), pattern)),
    ),
  ),
);

const patternSetting = v.object({
  level,
  options: v.pipe(
    v.strictObject({ allow: patterns, disallow: patterns }),
    v.check(({ allow, disallow }) => (allow ?? disallow) !== undefined, "give `allow`, `disallow` or both"),
  ),
});

const plainSetting = v.union([level, v.object({ level })]);

const translator: Translator = {
  async translate({ file, project }) {
    const document = await readDocument(file, { syntax: "json" });
    const place = new Place(document);
    const { rules } = validate(v.object({ rules: mapOf(v.unknown()) }), document.data, place);
    if (Object.keys(rules).length === 0) throw place.at("rules").error("add at least one rule");

    const native = Object.entries(rules).map(([id, setting]) => {
      const at = place.at("rules", id);
      const kind = KINDS.get(id);
      if (!kind) throw at.error(`unknown rule \`${id}\``, suggestSpelling(id, KINDS.keys()));
      if (kind.endsWith("_pattern")) return { id, kind, ...patternFields(id, setting, at, project) };
      const plain = validate(plainSetting, setting, at);
      return { id, kind, level: typeof plain === "string" ? plain : plain.level };
    });
    return { config: { ignore: ["node_modules"], rules: native } };
  },
};

export default translator;

function patternFields(id: string, setting: unknown, place: Place, project: Project) {
  if (typeof setting === "string") throw place.error("this rule needs `level` and `options`");
  const { options, ...fields } = validate(patternSetting, setting, place);
  const native = (list: string[]) => unwrapped(list.map(withAsciiClasses));
  return {
    ...fields,
    ...(id === "Path" && pathSpelling(options.allow ?? [], options.disallow ?? [], project)),
    ...(options.allow && { allow: native(options.allow) }),
    ...(options.disallow && { deny: native(options.disallow) }),
  };
}

/**
 * antler starts each path with the name of the folder that it was given, which the config does not record.
 * A pattern such as `^src/` shows the name. Otherwise we use a fixed name, so that the checkout's name has no effect.
 */
function pathSpelling(allow: string[], disallow: string[], project: Project) {
  const starts = [...allow, ...disallow].flatMap(leadingName);
  const own = basename(project.root);
  const folders = [...new Set(starts)].filter((name) => project.tree.hasFolder(name));
  if (folders.length > 0) return { paths: folders.map(escapeGlob).flatMap((name) => [name, `${name}/**`]) };
  return { prefix: `${starts.includes(own) ? own : (allow.flatMap(leadingName)[0] ?? "root")}/` };
}

function leadingName(pattern: string): string[] {
  const name = /^\^(?:\((?:\?:)?)?((?:[\w-]|\\[.-])+)(?:$|[$/()]|\\\/)/.exec(pattern)?.[1];
  return name === undefined ? [] : [name.replaceAll("\\", "")];
}
