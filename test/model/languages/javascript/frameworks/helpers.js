import { Project } from "../../../../../src/model/project/project.ts";
import { makeTree, report } from "../../../../helpers.js";

export const manifest = (...names) =>
  JSON.stringify({ devDependencies: Object.fromEntries(names.map((name) => [name, "1"])) });

export const projectOf = (files) => new Project(makeTree(files));

export const empty = (paths) => Object.fromEntries(paths.split(" ").map((path) => [path, ""]));

export const importing = (...specifiers) =>
  specifiers.map((specifier) => `import "${specifier}";\n`).join("");

/** What is reported in a tree whose `start.ts` files are entry points. */
export async function faultsIn(files) {
  const rules = [{ kind: "no_orphans" }, { kind: "no_unresolved_imports" }];
  const { results, notices } = await report(
    { "start.ts": "", ...files },
    { entry_points: "**/start.ts", rules },
  );
  const [orphans, broken] = results.map(({ violations }) => violations);
  return {
    orphans: orphans.map(({ path }) => path).sort(),
    broken: broken.map(({ message }) => message.split('"')[1]),
    notices: notices.map(({ message }) => message),
  };
}

export const NO_FAULTS = { orphans: [], broken: [], notices: [] };
