// A tool's config is read from its syntax tree, and never run.
import { getOrCreate } from "../../../../../support/collections.ts";
import { SyntaxFault } from "../../../../../support/documents/tree.ts";
import { childPath, dirname, joinPath } from "../../../../../support/paths.ts";
import { LineIndex } from "../../../../../support/positions.ts";
import { parseScript } from "../../syntax/parser.ts";
import { treeOfText } from "../../syntax/syntax.ts";
import type { Project } from "../../../../project/project.ts";
import { BudgetExceeded, withBudget } from "./budget.ts";
import { parseData } from "./data-files.ts";
import { keepingArguments, type LocalPackages, pathsInLocalPackage } from "./local-packages.ts";
import { type Exports, ScriptModule } from "./script-module.ts";
import {
  type Call,
  leavesOf,
  list,
  NOTHING,
  ROOT,
  type Unknown,
  type Value,
  valuesAt,
  visitLeaves,
} from "./value.ts";
import { SCRIPT_EXTENSION } from "../../source-files.ts";

/** These files are scripts, although they have no extension. */
const BARE_SCRIPT = /(?:^|\/)\.sequelizerc$/;
const DATA = /\.jsonc?$/;
const EXTENSIONS = ["", ".ts", ".mts", ".cts", ".js", ".mjs", ".cjs", ".json"];

/**
 * A config imports helpers, which import more helpers. Deeper imports usually reach the program that the config builds.
 */
const DEEPEST_IMPORT = 3;

/** One config file, with the files that it imports. */
export class ToolConfig {
  readonly path: string;
  /** The value that the config exports. */
  readonly root: Value = NOTHING;
  /** The paths that were tried for the config's imports, with or without an extension. */
  readonly searchedPaths: string[] = [];
  /** Whether the config was too complex to read at all. */
  readonly isOverwhelming: boolean = false;
  readonly #project: Project;
  readonly #cwd: string;
  readonly #packages: LocalPackages | undefined;
  readonly #modules = new Map<string, Exports>();
  readonly #calls: Call[] = [];
  #fault: { problem: string; file: string; offset: number } | undefined;
  #hasComplained = false;

  /** Imports of `packages` are followed. Any other package is assumed to be a wrapper or a plugin. */
  constructor(project: Project, path: string, cwd: string, packages?: LocalPackages) {
    this.#packages = packages;
    this.path = path;
    this.#project = project;
    this.#cwd = cwd;
    try {
      this.root = withBudget(() => this.#evaluate());
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.isOverwhelming = error instanceof BudgetExceeded;
      this.#calls.length = 0;
      this.#fault ??= { problem: "is too complex to read without running it", file: path, offset: 0 };
    }
  }

  /** The config and the files that it imports. */
  get files(): Iterable<string> {
    return this.#modules.keys();
  }

  /** What it exports, and what it passes to any package. */
  get everything(): Value {
    return list([this.root, ...this.#calls]);
  }

  /** The values under `build.input`, or under `some-plugin().dirs` in the arguments of a package's functions. */
  at(key: string): Value[] {
    const [module, inner] = key.split("()");
    const names = (inner ?? key).split(".").filter(Boolean);
    if (inner === undefined) return valuesAt(this.root, names);
    return this.#calls
      .filter(
        (call) =>
          call.module === module || call.module.startsWith(`${module}/`) || `.${call.method}` === module,
      )
      .flatMap((call) => call.args.flatMap((argument) => valuesAt(argument, names)));
  }

  /** Gives a notice if the config could not be read at all. */
  reportFault(): void {
    const exported = leavesOf(this.root);
    const unknown = exported.find((leaf) => leaf.type === "unknown");
    if (this.#fault)
      this.#complain(`the config ${this.#fault.problem}`, this.#fault.file, this.#fault.offset);
    else if (unknown && exported.every(({ type }) => type !== "table"))
      this.reportUnknown("the exported value", unknown);
  }

  reportUnknown(what: string, { file, start }: Unknown): void {
    this.#complain(`${what} cannot be read without running the config`, file, start);
  }

  #evaluate(): Value {
    const { main } = this.#module(this.path, 0);
    // This evaluates the config's functions now, so that every plugin call is known and no later query can fail.
    visitLeaves(main, () => undefined);
    for (let visited = 0; visited < this.#calls.length;) {
      const fresh = this.#calls.slice(visited);
      visited += fresh.length;
      visitLeaves(list(fresh), () => undefined);
    }
    return main;
  }

  #complain(problem: string, path: string, offset: number): void {
    if (this.#hasComplained) return;
    this.#hasComplained = true;
    const { line } = new LineIndex(this.#project.text(path) ?? "").position(offset);
    const message = `${problem}. If espalier misses an alias or an entry point, add it to \`aliases\` or \`entry_points\` in espalier's config`;
    this.#project.notice({ path, line, message });
  }

  #module(file: string, depth: number): Exports {
    return getOrCreate(this.#modules, file, () => {
      const unknown: Unknown = { type: "unknown", file, start: 0 };
      const unread = { main: unknown, named: unknown };
      // A circular import of this file gets this placeholder.
      this.#modules.set(file, unread);
      try {
        return this.#read(file, this.#project.text(file) ?? "", depth);
      } catch (error) {
        if (!(error instanceof SyntaxFault)) throw error;
        this.#fault ??= { problem: `could not be parsed (${error.message})`, file, offset: error.offset };
        return unread;
      }
    });
  }

  #read(file: string, source: string, depth: number): Exports {
    const isJson5 = file.endsWith(".json5");
    if (!isJson5 && !SCRIPT_EXTENSION.test(file) && !BARE_SCRIPT.test(file)) {
      const data = parseData(file, source);
      return { main: data, named: data };
    }
    // JSON5 is parsed as a JavaScript expression. The added `export default` shifts the offsets, so its strings cannot
    // be edited.
    const { program, errors } = isJson5
      ? parseScript({ code: `export default ${source}`, language: "jsx", linked: [] })
      : treeOfText(this.#project, file, source);
    if (errors[0] && program.body.length === 0) throw new SyntaxFault(errors[0].message, errors[0].start);
    return new ScriptModule({
      file,
      source,
      cwd: this.#cwd,
      record: (call) => this.#calls.push(call),
      load: (specifier, unknown) => this.#load(file, specifier, unknown, depth + 1),
    }).read(program);
  }

  #load(importer: string, specifier: string, unknown: Unknown, depth: number): Exports {
    const isAbsolute = specifier.startsWith(ROOT);
    if (!isAbsolute && !specifier.startsWith(".")) {
      const local = this.#packages && this.#find(pathsInLocalPackage(this.#packages, specifier));
      // The entry of a package often only re-exports its other files, so it does not count towards the depth.
      if (local !== undefined) return keepingArguments(this.#module(local, depth - 1));
      const external: Value = { type: "external", module: specifier, name: "", result: unknown };
      return { main: external, named: external };
    }
    const path = isAbsolute ? joinPath(specifier.slice(1)) : joinPath(dirname(importer), specifier);
    const found = this.#find([path]);
    return found === undefined || depth > DEEPEST_IMPORT
      ? { main: unknown, named: unknown }
      : this.#module(found, depth);
  }

  #find(paths: readonly string[]): string | undefined {
    this.searchedPaths.push(...paths);
    return paths
      .flatMap((path) => [path, path.replace(/\.[cm]?js$/, ""), childPath(path, "index")])
      .flatMap((bare) => EXTENSIONS.map((extension) => bare + extension))
      .find((file) => (SCRIPT_EXTENSION.test(file) || DATA.test(file)) && this.#project.tree.hasFile(file));
  }
}
