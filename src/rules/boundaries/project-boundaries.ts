import * as v from "valibot";
import { contextOf, type Wording } from "../../kind/boundary.ts";
import { identityOf } from "../../analysis/boundaries/evaluator.ts";
import {
  constraintSchema,
  matchesAny,
  packageProblem,
  patternsSchema,
  tagProblem,
} from "../../analysis/boundaries/projects/constraints.ts";
import { ProjectCycles } from "../../analysis/boundaries/projects/project-cycles.ts";
import { ProjectGraph } from "../../analysis/boundaries/projects/project-graph.ts";
import { atImport } from "../../kind/edges.ts";
import type { Finding } from "../../kind/finding.ts";
import { defineKind, type OptionsOf } from "../../kind/kind.ts";
import { described, oneOrMany } from "../../kind/options.ts";
import { layoutOf, type Subproject, subprojectsOf } from "../../model/packages/subprojects.ts";
import { isRelativeSpecifier } from "../../model/languages/javascript/resolve/resolver.ts";
import type { Import } from "../../model/languages/import.ts";
import type { Project } from "../../model/project/project.ts";
import { childPath } from "../../support/paths.ts";
import { type Package, rangeOf } from "../../model/packages/package.ts";
import { packagesOf } from "../../model/packages/packages.ts";

const CHECKS = [
  "relative_imports",
  "self_imports",
  "cycles",
  "application_imports",
  "static_imports",
] as const;

const options = {
  constraints: described(
    "Each constraint has `from`, and any of `allow`, `deny`, `allow_packages` and `deny_packages`. A project must follow every constraint whose `from` matches it.",
    v.optional(v.array(constraintSchema), []),
  ),
  allow: described("The checks to turn off.", v.optional(oneOrMany(v.picklist(CHECKS)), [])),
  ignore: described(
    "Import specifiers that are never reported. Each is text with `*` wildcards, or `/a regex/`.",
    v.optional(patternsSchema, []),
  ),
  ignore_cycles: described(
    "Pairs of projects whose dependencies on each other are not reported as a cycle.",
    v.optional(v.array(v.strictTuple([v.string(), v.string()])), []),
  ),
  ignore_static: described(
    "Specifiers that may be imported both lazily and statically.",
    v.optional(patternsSchema, []),
  ),
  build_targets: described(
    "The names of build targets or scripts. A library that has one of them may import only libraries that also have one of them.",
    v.optional(oneOrMany(v.string()), []),
  ),
  undeclared_packages: described(
    "With `deny`, report an imported package that is in neither the project's `package.json` nor the root `package.json`.",
    v.optional(v.picklist(["allow", "deny"]), "allow"),
  ),
};

const WORKSPACE = {
  "tsconfig.base.json": '{ "compilerOptions": { "paths": { "@acme/*": ["./libs/*/index.ts"] } } }\n',
  "libs/cart/project.json": '{ "name": "cart", "tags": ["feature"] }\n',
  "libs/money/project.json": '{ "name": "money", "tags": ["util"] }\n',
};

export default defineKind({
  summary: "The projects of a monorepo import each other by name, without cycles, and as their tags allow.",
  why: "In a monorepo, any file can import any other file by its path. Without limits, projects depend on each other more and more, and every change rebuilds and retests everything.",
  description:
    "A project is a folder with a `project.json`, or a member of the workspace. Its tags come from `tags` in `project.json`, or from " +
    "`nx.tags` in `package.json`.\n\n" +
    "In addition to the constraints, the rule reports: a relative import that leaves its project, an import of the project's own name, a " +
    "cycle, an import of an application, and a static import of a project that is also loaded lazily. `require.resolve` counts as an import.",
  paths: "optional",
  judgesImports: true,
  options,
  examples: [
    {
      rule: {
        constraints: [
          { from: "feature", allow: "util" },
          { from: "util", allow: "util" },
        ],
      },
      good: { ...WORKSPACE, "libs/cart/index.ts": 'import "@acme/money";\n', "libs/money/index.ts": "" },
      bad: { ...WORKSPACE, "libs/cart/index.ts": "", "libs/money/index.ts": 'import "@acme/cart";\n' },
    },
  ],
  importScope: (_options, project) => ({
    partsOf(file) {
      const owner = subprojectsOf(project).holding(file);
      // A project in the root folder is left out: it contains every file that is in no other project, such as
      // loose scripts.
      return owner && owner.folder !== "" ? [{ type: "project", name: owner.name }] : [];
    },
  }),
  check(context) {
    const { project, selects } = context;
    const checker = new ImportChecker(project, context.options);
    if (checker.graph.projects.all.length === 0)
      context.notice("there is no project.json or workspace, so nothing was checked");
    const findings: Finding[] = [];
    const graph = checker.graph.imports;
    for (const edge of graph.files.filter(selects).flatMap((file) => graph.importsOf(file))) {
      const problem = checker.problemWith(edge);
      if (problem)
        findings.push({
          ...atImport(edge),
          ...problem,
          context: contextOf(edge),
          identity: identityOf(edge),
        });
    }
    return [...findings, ...checker.cycles.findings];
  },
});

/** Reports only the first problem of each import. */
class ImportChecker {
  readonly graph: ProjectGraph;
  readonly cycles: ProjectCycles;
  readonly #project: Project;
  readonly #options: OptionsOf<typeof options>;
  readonly #root: Package | undefined;

  constructor(project: Project, settings: OptionsOf<typeof options>) {
    this.graph = new ProjectGraph(project);
    this.cycles = new ProjectCycles(this.graph, settings.ignore_cycles);
    this.#project = project;
    this.#options = settings;
    this.#root = packagesOf(project).at("");
  }

  problemWith(edge: Import): Wording | undefined {
    const { specifier } = edge;
    const from = this.graph.projects.holding(edge.from);
    if (!from || edge.form === "import-type" || matchesAny(this.#options.ignore, specifier)) return undefined;
    const to = this.graph.targetOf(edge);
    const isRelative = isRelativeSpecifier(specifier);
    const { libraries = "libs", applications = "apps" } = layoutOf(this.#project);
    const fromRoot = [libraries, applications].some((folder) =>
      specifier.replace(/^\//, "").startsWith(`${folder}/`),
    );
    if (
      this.#checks("relative_imports") &&
      (fromRoot || (isRelative && to !== from) || (specifier.startsWith("/") && !to))
    ) {
      return to
        ? {
            message: `\`${from.name}\` imports \`${to.name}\` by a path`,
            help: "Import the project by its name.",
          }
        : {
            message: `\`${from.name}\` imports a file that is in no project`,
            help: "Move the file into a project.",
          };
    }
    if (!to) return isRelative ? undefined : this.#packageProblem(edge, from);
    if (to === from) return isRelative ? undefined : this.#selfProblem(edge, from);
    if (this.#checks("cycles") && this.cycles.add(edge, { from, to })) return undefined;
    return (
      this.#typeProblem(from, to) ??
      this.#lazinessProblem(edge, from, to) ??
      tagProblem(this.#options.constraints, from, to, this.graph)
    );
  }

  #checks(name: (typeof CHECKS)[number]): boolean {
    return !this.#options.allow.includes(name);
  }

  #packageProblem(
    { target, specifier, packageName = specifier }: Import,
    from: Subproject,
  ): Wording | undefined {
    if (target === "builtin" || target === "file") return undefined;
    if (
      this.#options.undeclared_packages === "deny" &&
      [from, this.#root].every((owner) => !owner || rangeOf(owner, packageName) === undefined)
    )
      return {
        message: `\`${packageName}\` is in no package.json of \`${from.name}\``,
        help: "Add the package to package.json, or remove the import.",
      };
    return target === "package" ? packageProblem(this.#options.constraints, from, specifier) : undefined;
  }

  #selfProblem(edge: Import, owner: Subproject): Wording | undefined {
    if (!this.#checks("self_imports") || !this.graph.isPublicName(edge)) return undefined;
    if (this.graph.entryPointOf(edge.from, owner) !== this.graph.importedEntryPoint(edge, owner))
      return undefined;
    return { message: `\`${owner.name}\` imports itself by its name`, help: "Use a relative import." };
  }

  #typeProblem(from: Subproject, to: Subproject): Wording | undefined {
    if (this.#checks("application_imports") && to.type !== "library" && !this.#exposesModules(to)) {
      const type = to.type === "e2e" ? "an end-to-end project" : "an application";
      return {
        message: `\`${from.name}\` may not import \`${to.name}\`, which is ${type}`,
        help: "Move the code that both projects need to a library.",
      };
    }
    const isBuilt = ({ targets }: Subproject): boolean =>
      this.#options.build_targets.some((name) => targets.includes(name));
    if (from.type !== "library" || to.type !== "library" || !isBuilt(from) || isBuilt(to)) return undefined;
    return {
      message: `\`${from.name}\` has a build target, so it may not import \`${to.name}\`, which has no build target`,
      help: `Give \`${to.name}\` a build target.`,
    };
  }

  #lazinessProblem(edge: Import, from: Subproject, to: Subproject): Wording | undefined {
    if (
      !this.#checks("static_imports") ||
      edge.form !== "import" ||
      edge.typeOnly ||
      !this.graph.loadsLazily(from, to)
    )
      return undefined;
    const isSecondary = this.graph.importedEntryPoint(edge, to) !== undefined;
    if (isSecondary || matchesAny(this.#options.ignore_static, edge.specifier)) return undefined;
    return {
      message: `\`${from.name}\` loads \`${to.name}\` lazily, but this static import loads it immediately`,
      help: "Use `import()` or `import type`, or move the code that you need to another library.",
    };
  }

  /** A remote of Module Federation is an application that is meant to be imported. */
  #exposesModules({ type, folder }: Subproject): boolean {
    const configs = ["js", "ts"].map((extension) =>
      childPath(folder, `module-federation.config.${extension}`),
    );
    const exposes = (path: string): boolean =>
      this.#project.tree.hasFile(path) && /\bexposes['"]?\s*:/.test(this.#project.text(path) ?? "");
    return type === "application" && configs.some(exposes);
  }
}
