// The paths in a framework's config, as found by espalier's description of that framework.
import { groupBy } from "../../../support/collections.ts";
import { dirname } from "../../../support/paths.ts";
import { type ConfigPath, configPaths } from "../../languages/javascript/frameworks/config-paths.ts";
import type { Project } from "../../project/project.ts";
import type { PathSetting } from "./setting.ts";

const OWN_FOLDER = /__dirname|import\.meta\./;

/** Keyed by config file. */
export function frameworkSettings(project: Project): Map<string, PathSetting[]> {
  const byFile = groupBy(configPaths(project), ({ file }) => file);
  return new Map(
    Array.from(byFile, ([file, paths]) => [
      file,
      paths.map((path) => toSetting(project.text(file) ?? "", path)),
    ]),
  );
}

function toSetting(source: string, { file, text, start, end, base, role }: ConfigPath): PathSetting {
  const line = source.slice(source.lastIndexOf("\n", start) + 1, end + source.slice(end).search(/\n|$/));
  const isFromOwnFolder = base === dirname(file) && OWN_FOLDER.test(line);
  const offset = text.startsWith("/") ? 1 : 0;
  return {
    holder: { value: text, start, end, syntax: "bare", key: [], isFromOwnFolder },
    path: text.slice(offset),
    offset,
    syntax: "tool",
    base: base === dirname(file) ? undefined : base,
    certainty: isFromOwnFolder || text.startsWith(".") ? "declared" : "found",
    isModule: role === "entry",
  };
}
