// What a barrel may do in addition to re-exporting names. An importer that bypasses the barrel would lose it.
import { isTestFile, roleOf } from "../../model/project/roles.ts";
import { importGraph } from "../../model/graph/graph.ts";
import { syntaxTree } from "../../model/languages/javascript/syntax/syntax.ts";
import type { Derivation, Project } from "../../model/project/project.ts";
import { MOCK } from "../../model/languages/javascript/read/loads/literals.ts";
import { usage } from "../../model/languages/javascript/entries/usage.ts";
import { directiveOf, runsCode } from "./forwarding.ts";

/** Maps each mocked file to a test that mocks it. */
const mockers: Derivation<Map<string, string>> = {
  compute(project) {
    const tests = importGraph(project).files.filter((file) => isTestFile(file) || roleOf(file) === "config");
    const mocks = tests.flatMap((test) => usage.loadsOf(project, test).filter(({ via }) => via === MOCK));
    return new Map(mocks.toReversed().map(({ to, from }) => [to, from]));
  },
};

export function obstacleIn(project: Project, barrel: string): string | undefined {
  const statements = syntaxTree(project, barrel)?.program.body ?? [];
  const runs = directiveOf(statements) === undefined && runsCode(statements);
  return runs
    ? `${barrel} runs code of its own, and a direct import would not run that code`
    : lostByBypassing(project, barrel);
}

/** What an import loses even if the barrel still loads: the barrel's directive, or a test's mock of it. */
export function lostByBypassing(project: Project, barrel: string): string | undefined {
  const directive = directiveOf(syntaxTree(project, barrel)?.program.body ?? []);
  if (directive !== undefined) return `the import would lose the "${directive}" of ${barrel}`;
  const test = mockerOf(project, barrel);
  return test === undefined
    ? undefined
    : `${test} mocks ${barrel}, and a direct import would bypass that mock`;
}

/** A test that mocks the file, if there is one. */
export function mockerOf(project: Project, file: string): string | undefined {
  return project.derive(mockers).get(file);
}
