import { isAbsolute, join } from "node:path";
import type { Violation } from "../engine/report.ts";
import type { Workspace } from "../engine/workspace.ts";
import type { Finding } from "../kind/finding.ts";
import { findRepository } from "../model/project/git-repository.ts";
import type { CiContext } from "../report/format.ts";
import { getOrCreate } from "../support/collections.ts";
import { pathFrom } from "../support/native-paths.ts";
import type { Invocation } from "./command.ts";

export function ciContext(
  invocation: Invocation,
  workspace: Workspace,
  origins: ReadonlyMap<Violation, Finding>,
): CiContext {
  const { root } = workspace.project;
  const top = findRepository(root)?.top ?? invocation.host.cwd;
  const homes = new Map<string, ReturnType<CiContext["homeOfRule"]>>();
  return {
    failOnWarning: invocation.flags["fail-on-warning"] === true,
    repositoryPath: (path) => (top === root ? path : pathFrom(top, join(root, path))) || ".",
    identityOf: (violation) => origins.get(violation)?.identity,
    homeOfRule: (id) => getOrCreate(homes, id, () => homeOfRule(workspace, id)),
    notice: (message) => invocation.printNotices([{ message }]),
  };
}

/**
 * A rule from a preset or from an outside config is not written in the project. CI formats still need a file
 * for it, so another existing file is used.
 */
function homeOfRule({ project, config, rules }: Workspace, id: string): { path: string; line?: number } {
  const { root, tree } = project;
  const written = rules.find((rule) => rule.id === id)?.place.location;
  const candidates = [...(written ? [written] : []), ...config.files.map((file) => ({ file, line: 1 }))]
    .filter(({ file }) => isAbsolute(file))
    .map(({ file, line }) => ({ path: pathFrom(root, file), line }));
  const standIn = ["package.json", "README.md"].find((path) => tree.hasFile(path)) ?? tree.files[0] ?? ".";
  return candidates.find(({ path }) => tree.hasFile(path)) ?? { path: standIn };
}
