// The types of import that depend on Python's syntax and manifests, such as `relative` and `dev`.
import { normalName } from "../../../packages/ecosystems/python.ts";
import { SECTIONS } from "../../../packages/package.ts";
import type { Project } from "../../../project/project.ts";
import type { AskedImport } from "../../import.ts";
import { resolverOf } from "./resolver.ts";

const UNMATCHED =
  "some Python libraries are imported under a name that matches no dependency (for example, PyYAML is imported as `yaml`). " +
  "`production`, `dev`, `optional` and `undeclared` were not checked for these imports";

export function hasSort(project: Project, edge: AskedImport, sort: string): boolean {
  const { from, to, specifier, target, packageName } = edge;
  if (sort === "erased") return edge.typeOnly;
  if (sort === "relative") return specifier.startsWith(".");
  if (packageName === undefined || target === "builtin") return false;
  if (sort === "workspace") return to !== undefined;

  const { finder } = resolverOf(project);
  const name =
    (to === undefined ? undefined : finder.projects.around(to)[0]!.name) ?? normalName(packageName);
  const sections: string[] = SECTIONS.filter((section) =>
    finder.projects.around(from).some((each) => each.package?.dependencies[section]?.has(name)),
  );
  if (sort === "declared-twice") return sections.length > 1;
  if (sort !== "undeclared" && !SECTIONS.some((section) => section === sort)) return false;
  if (sections.length > 0) return sections.includes(sort);
  if (to === undefined) project.notice({ message: UNMATCHED });
  return sort === "undeclared" && to !== undefined;
}
