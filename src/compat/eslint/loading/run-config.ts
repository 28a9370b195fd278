// Runs an ESLint config. The project's own files really run, and ESLint's packages are replaced by stand-ins.
import nodeModule, { isBuiltin } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createJiti, type Jiti } from "jiti";
import { packageNameOf } from "../../../model/packages/ecosystems/javascript.ts";
import { resolverOf } from "../../../model/languages/javascript/resolve/resolver.ts";
import { isInstalledFile } from "../../../model/project/roles.ts";
import type { Project } from "../../../model/project/project.ts";
import { isRecord } from "../../../support/collections.ts";
import { failedToLoad } from "../../../support/documents/module.ts";
import { isFile, readText } from "../../../support/documents/read.ts";
import { pathFrom } from "../../../support/native-paths.ts";
import { toSlashes } from "../../../support/paths.ts";
import { awaitOrFail } from "../../../support/promises.ts";
import { boundariesVersion } from "../boundaries/presets.ts";
import { importedFile } from "../format.ts";
import { standInFor } from "./known-packages.ts";
import { standIn } from "./stand-in.ts";

/** Plugins, parsers and shared configs. Loading them would take longer than the whole check. */
const OF_ESLINT =
  /eslint|^(?:oxlint|globals|espalier|prettier|typescript|neostandard)$|^@(?:nx|nrwl|stylistic)\//;
const HAS_OUR_RULES =
  /"(?:eslint-plugin-(?:boundaries|project-structure|grapes|import|import-x)|@nx\/eslint-plugin)"\s*:/;
const IS_PLUGIN =
  /^(?:eslint-plugin-|@(?:nx|nrwl|eslint|typescript-eslint)\/|(?:typescript-)?eslint$|oxlint$|espalier$)/;

const OWN_MODULE_BUILTIN = "espalier:module";

export class ConfigRunner {
  /** The absolute paths of the project's files that were run. */
  readonly files = new Set<string>();
  /** Shared configs that are not installed, whose rules are therefore unknown. */
  readonly missing = new Set<string>();
  readonly #project: Project;
  readonly #cwd: string;
  readonly #modules = new Map<string, unknown>();

  constructor(project: Project, cwd: string) {
    this.#cwd = cwd;
    this.#project = project;
  }

  /** Returns the default export of the file. */
  async run(file: string): Promise<unknown> {
    try {
      const exports = await awaitOrFail(this.#evaluate(file, true));
      // A project's config may `require` this config, and `require` cannot wait for a promise.
      this.#modules.set(file, withDefault(exports));
      return await awaitOrFail(isRecord(exports) && "__esModule" in exports ? exports.default : exports);
    } catch (cause) {
      throw failedToLoad(cause, file);
    }
  }

  /**
   * The file that a package name resolves to, if the package is in the project or can turn on a rule that we
   * translate.
   */
  findSharedConfig(specifier: string, importer: string): string | undefined {
    const { root } = this.#project;
    const { to } = resolverOf(this.#project).resolve(pathFrom(root, importer), specifier);
    if (to !== undefined && !isInstalledFile(to)) return join(root, to);
    const name = packageNameOf(specifier) ?? specifier;
    if (IS_PLUGIN.test(name)) return undefined;
    const file = this.#installed(specifier, importer);
    if (file === undefined) {
      if (/eslint-config|^@.*config/.test(name)) this.missing.add(name);
      return undefined;
    }
    const folder = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/s.exec(toSlashes(file))?.[0];
    const manifest = `${folder}/package.json`;
    return folder === undefined || (isFile(manifest) && HAS_OUR_RULES.test(readText(manifest)))
      ? file
      : undefined;
  }

  #installed(specifier: string, importer: string): string | undefined {
    const url = createJiti(importer).esmResolve(specifier, { try: true });
    return url?.startsWith("file:") ? fileURLToPath(url) : undefined;
  }

  #evaluate(file: string, isAsync: boolean): unknown {
    if (this.#modules.has(file)) return this.#modules.get(file);
    if (!isInstalledFile(toSlashes(file))) this.files.add(file);
    // A module that is imported while it still runs has no exports yet.
    this.#modules.set(file, {});
    const text = withStandIns(readText(file));
    try {
      const exports: unknown = file.endsWith(".json")
        ? JSON.parse(text)
        : this.#loaderFor(file).evalModule(text, { filename: file, async: isAsync, forceTranspile: true });
      this.#modules.set(file, withDefault(exports));
      return exports;
    } catch (error) {
      this.#modules.delete(file);
      // Only a module with a top-level `await` has to be waited for, and only an `import` can do that.
      if (!isAsync && /\bawait\b/.test(text) && /await/.test(String(error)))
        return this.#evaluate(file, true);
      throw error;
    }
  }

  #loaderFor(importer: string): Jiti {
    const answers = new Map<string, unknown>();
    const answer = (specifier: string): unknown =>
      answers.get(specifier) ?? answers.set(specifier, this.#import(specifier, importer)).get(specifier);
    const virtualModules = new Proxy(
      {},
      {
        has: (_target, specifier) => typeof specifier === "string" && answer(specifier) !== undefined,
        get: (_target, specifier) => (typeof specifier === "string" ? answer(specifier) : undefined),
      },
    );
    return createJiti(importer, { moduleCache: false, interopDefault: false, virtualModules });
  }

  /** Returns undefined to let Node load the module. */
  #import(specifier: string, importer: string): unknown {
    if (specifier === OWN_MODULE_BUILTIN) return this.#moduleBuiltin(importer);
    if (isBuiltin(specifier)) return undefined;
    const name = /^(?:file:|[a-z]:[\\/])/i.test(specifier) ? undefined : packageNameOf(specifier);
    const file =
      name === undefined
        ? (importedFile(importer, specifier) ?? this.#installed(specifier, importer))
        : this.findSharedConfig(specifier, importer);
    if (name === undefined) {
      // Frameworks generate a part of the config, into a hidden folder such as `.nuxt`.
      if (file === undefined && /\/\.\w+\//.test(specifier)) return standIn(specifier);
      return file && this.#evaluate(file, false);
    }
    if (file !== undefined) {
      try {
        return this.#evaluate(file, false);
      } catch (error) {
        if (!isInstalledFile(toSlashes(file))) throw error;
        this.missing.add(name);
      }
    } else if (!OF_ESLINT.test(name) && this.#installed(specifier, importer) !== undefined) return undefined;
    return standInFor(name, specifier, () => boundariesVersion(this.#project, this.#cwd));
  }

  /** A `require` that the config creates with `createRequire` must return stand-ins too. */
  #moduleBuiltin(importer: string): unknown {
    const real = nodeModule.createRequire(importer);
    const resolve = (specifier: string): string => this.#installed(specifier, importer) ?? specifier;
    const require = (specifier: string): unknown => this.#import(specifier, importer) ?? real(specifier);
    const createRequire = () => Object.assign(require, { resolve });
    return withDefault({ builtinModules: nodeModule.builtinModules, isBuiltin, createRequire });
  }
}

/**
 * Rewrites the two ways to bypass this loader. Configs use `require.resolve` for a parser's path, which we do
 * not need.
 */
function withStandIns(source: string): string {
  return source
    .replace(/\brequire\.resolve(?=\(\s*["'][^."'])/g, "String")
    .replace(/(?<=\bfrom\s*["'])(?:node:)?module(?=["'])/g, OWN_MODULE_BUILTIN);
}

/** A CommonJS module is its own default export. */
function withDefault(exports: unknown): unknown {
  const isCommonJs =
    Object.isExtensible(exports) &&
    !("default" in (exports as object)) &&
    !("__esModule" in (exports as object));
  return isCommonJs ? Object.defineProperty(exports, "default", { value: exports }) : exports;
}
