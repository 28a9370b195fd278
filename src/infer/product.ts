import { FILE_ROLES, isTestOrSample, roleOf } from "../model/project/roles.ts";
import { importGraph } from "../model/graph/graph.ts";
import { type Import, oncePerImport } from "../model/languages/import.ts";
import { isSource } from "../model/languages/languages.ts";
import type { Derivation, Project } from "../model/project/project.ts";
import { sampleOf } from "./samples.ts";

/** An import that reaches a file of the project. */
export type Link = Import & { to: string };

interface Product {
  /** The sources that have no other role, such as test, script or config, and are in no hidden folder of the root. */
  files: readonly string[];
  /** Without the imports of tests and samples, and those that lead to them. */
  links: readonly Link[];
  hasTests: boolean;
}

/**
 * Removes folder names such as `demo` from a path before its role is tested. The name alone does not prove that
 * a folder contains examples.
 */
function withoutExamples(path: string): string {
  return path
    .split("/")
    .filter((name) => !FILE_ROLES.example.folders.includes(name))
    .join("/");
}

const product: Derivation<Product> = {
  compute(project) {
    const { files, imports } = importGraph(project);
    const isSample = (path: string): boolean => (sampleOf(project, path)?.sort ?? "vendored") !== "vendored";
    const tests = new Set(files.filter((path) => isSample(path) || isTestOrSample(withoutExamples(path))));
    const isLink = (edge: Import): edge is Link => edge.to !== undefined && project.tree.hasFile(edge.to);
    return {
      files: files.filter(
        (path) =>
          isSource(path) &&
          !path.startsWith(".") &&
          !tests.has(path) &&
          roleOf(withoutExamples(path)) === undefined,
      ),
      links: oncePerImport(imports)
        .filter(isLink)
        .filter(({ from, to }) => !tests.has(from) && !tests.has(to)),
      hasTests: [...tests].some(isTestOrSample),
    };
  },
};

/** The product code, from which the architecture is inferred. */
export function productOf(project: Project): Product {
  return project.derive(product);
}

/** Imports of tests were not counted as evidence, so the proposed rule does not check them either. */
export function testExemption(project: Project): { test_imports?: "ignore" } {
  return productOf(project).hasTests ? { test_imports: "ignore" } : {};
}

export function placeOf({ from, line }: Import): string {
  return `${from}:${line}`;
}
