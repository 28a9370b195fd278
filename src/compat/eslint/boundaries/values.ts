// Converts the plugin's globs and templates to the `where` patterns and the messages of a policy.
import { toGlob, toSlashedRegex } from "../../micromatch.ts";
import { Unsupported } from "../../unsupported.ts";
import { captureName, FILE_CAPTURE, type BoundariesSettings } from "./settings.ts";

const TEMPLATE = /\$\{\s*([\w.-]+)\s*\}|\{\{\s*([\w.[\]-]+)\s*\}\}/g;

const ENDS: Record<string, string | undefined> = {
  from: "from",
  file: "from",
  to: "to",
  target: "to",
  dependency: "to",
};

const PROPERTIES: Record<string, string | undefined> = {
  type: "element",
  types: "element",
  "types.[0]": "element",
  path: "path",
  "file.path": "path",
  "file.categories": "labels",
  internalPath: "inside",
  fileInternalPath: "inside",
  "parent.type": "parent",
};

/** Our name for the value in a template: `from_feature` for `${from.feature}` or `{{from.captured.feature}}`. */
function valueNamed(path: string, { captures }: BoundariesSettings): string | undefined {
  if (path === "dependency.source") return "specifier";
  if (path === "dependency.module" || path === "to.module.source") return "package";
  const [first = "", ...rest] = path.split(".");
  const end = rest.length > 0 ? ENDS[first] : "from";
  const property = (rest.length > 0 ? rest.join(".") : first).replace(/^element\./, "");
  const [, ofFile] = /^file\.captured\.(.*)/s.exec(property) ?? [];
  const capture =
    ofFile !== undefined
      ? FILE_CAPTURE + captureName(ofFile)
      : captureName(property.replace(/^captured\./, ""));
  const name =
    captures.has(capture) && !(property in PROPERTIES && !path.includes("captured"))
      ? capture
      : PROPERTIES[property];
  return end && name && `${end}_${name}`;
}

/** Undefined if the glob uses a capture that no element has, because it can then match nothing. */
export function toValuePattern(glob: string, settings: BoundariesSettings): string | undefined {
  const quoted: (string | undefined)[] = [];
  // Replaces each template with letters, which the glob compiler leaves unchanged.
  const masked = glob.replace(TEMPLATE, (text, old: string | undefined, modern: string | undefined) => {
    const name = valueNamed(old ?? modern!, settings);
    if (name === undefined && modern !== undefined && !modern.includes("captured."))
      throw new Unsupported(`the template \`${text}\` has no equivalent`);
    return `QUOTED${quoted.push(name) - 1}X`;
  });
  const [, sign = "", body = ""] = /^(!(?!\())?(.*)$/s.exec(masked)!;
  if (quoted.includes(undefined)) return sign === "" ? undefined : "**";
  const pattern = (/^[./]/.test(body) ? undefined : toGlob(body)) ?? toSlashedRegex(body);
  return sign + pattern.replace(/QUOTED(\d+)X/g, (_, index: string) => `\${${quoted[Number(index)]}}`);
}

/** The plugin's list matches if any glob matches, even a negated glob. Each returned list is one such alternative. */
export function toAlternatives(globs: readonly string[], settings: BoundariesSettings): string[][] {
  const patterns = globs.flatMap((glob) => toValuePattern(glob, settings) ?? []);
  const wanted = patterns.filter((each) => !each.startsWith("!"));
  return [
    ...(wanted.length > 0 ? [wanted] : []),
    ...patterns.filter((each) => each.startsWith("!")).map((each) => [each]),
  ];
}

export function toMessage(message: string | undefined, settings: BoundariesSettings): string | undefined {
  return message?.replace(TEMPLATE, (text, old: string | undefined, modern: string | undefined) => {
    const name = valueNamed(old ?? modern!, settings);
    return name === undefined ? text : `{{ctx.${name}}}`;
  });
}
