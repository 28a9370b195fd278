// Reads a flat config, an .eslintrc or an oxlint config as one list of entries.
import { basename, dirname, join, resolve } from "node:path";
import * as v from "valibot";
import type { Project } from "../../model/project/project.ts";
import { isRecord, toList } from "../../support/collections.ts";
import { Place } from "../../support/documents/place.ts";
import { isFile, isModule, readDocument, readText, refuseCode } from "../../support/documents/read.ts";
import { validate } from "../../support/documents/validate.ts";
import { pathFrom } from "../../support/native-paths.ts";
import { boundariesPreset, boundariesVersion } from "./boundaries/presets.ts";
import { importedFile, OXLINT_NAMES, RC_NAMES } from "./format.ts";
import { LEGACY_CONFIG } from "./loading/known-packages.ts";
import type { ConfigRunner } from "./loading/run-config.ts";
import { flattened, standsInFor } from "./loading/stand-in.ts";

/** Globs in ESLint's syntax, relative to a folder of the project. */
export interface Limit {
  folder: string;
  /** If absent, every file matches. */
  files?: string[];
  ignores: string[];
}

export interface Entry {
  /** A file must match all of these limits. */
  limits: Limit[];
  rules: Record<string, unknown>;
  settings: Record<string, unknown>;
  /** The package that each plugin prefix refers to. */
  plugins: Record<string, string | undefined>;
}

const record = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});
const texts = (value: unknown): string[] => flattened(value).filter((item) => typeof item === "string");

/** Nx ignores every file in the root config, and includes the files again in each project's config. */
const NX_PAIR = /^!?\*\*\/\*$/;

export class EntryReader {
  readonly entries: Entry[] = [];
  /** The files that every rule ignores. A folder in `ignores` includes its contents. */
  readonly hidden: Limit[] = [];
  /** The folder in which ESLint is run. */
  readonly cwd: string;
  readonly #files = new Set<string>();
  /** The entries of the root's config, which a project's config repeats. */
  readonly #seen = new Set<unknown>();
  readonly #project: Project;
  readonly #untrusted: boolean;
  #runner: ConfigRunner | undefined;

  constructor(project: Project, untrusted = false, cwd = "") {
    this.cwd = cwd;
    this.#project = project;
    this.#untrusted = untrusted;
  }

  /** Absolute paths. */
  get files(): string[] {
    return [...new Set([...this.#files, ...(this.#runner?.files ?? [])])];
  }

  get missingPackages(): string[] {
    return [...(this.#runner?.missing ?? [])];
  }

  /** Entries that an earlier file already included are not read again. */
  async read(file: string, folder: string): Promise<void> {
    const limits = folder === "" ? [] : [{ folder, files: ["**"], ignores: [] }];
    if (RC_NAMES.includes(basename(file))) {
      await this.#readLegacyFile(file, folder, limits);
      return this.#readIgnoreFile(file, folder);
    }
    if (OXLINT_NAMES.includes(basename(file))) {
      await this.#readOxlint(file, folder, limits);
      return this.#readIgnoreFile(file, folder);
    }
    const exported = await this.#run(file);
    const entries = flattened(
      typeof exported === "function" && !standsInFor(exported)
        ? await (exported as () => unknown)()
        : exported,
    );
    for (const [index, entry] of entries.entries()) {
      validate(
        v.optional(v.custom(isRecord, "expected a config object")),
        entry || undefined,
        Place.named(file).at(index),
      );
      if (folder === "" || !this.#seen.has(entry)) await this.#readFlat(record(entry), file, folder, limits);
      if (folder === "") this.#seen.add(entry);
    }
  }

  #readIgnoreFile(config: string, folder: string): void {
    const file = join(dirname(config), ".eslintignore");
    if (!isFile(file)) return;
    this.#files.add(file);
    this.#hideLegacy(readText(file).split(/\r\n?|\n/), folder);
  }

  async #readOxlint(file: string, folder: string, limits: Limit[]): Promise<void> {
    const { asEslintrc } = await import("./oxlint.ts");
    const { eslintrc, plugins } = await asEslintrc(file, async (each) => {
      this.#files.add(each);
      return isModule(each) ? this.#run(each) : (await readDocument(each, { syntax: "json" })).data;
    });
    this.entries.push({ limits, rules: {}, settings: {}, plugins });
    await this.#readLegacy(eslintrc, file, folder, limits);
  }

  async #run(file: string): Promise<unknown> {
    if (this.#untrusted) refuseCode(file);
    return (await this.#startRunner()).run(file);
  }

  async #startRunner(): Promise<ConfigRunner> {
    return (this.#runner ??= new (await import("./loading/run-config.ts")).ConfigRunner(
      this.#project,
      this.cwd,
    ));
  }

  async #readFlat(entry: Record<string, unknown>, file: string, base: string, outer: Limit[]): Promise<void> {
    const { root } = this.#project;
    const folder =
      typeof entry.basePath === "string" ? pathFrom(root, resolve(root, base, entry.basePath)) : base;
    const ignores = texts(entry.ignores);
    if (Object.keys(entry).every((key) => ["ignores", "name", "basePath"].includes(key)))
      return void this.hidden.push({ folder, ignores });

    // All globs of an inner list of `files` must match, so each inner list becomes a separate entry.
    const written = toList(entry.files);
    const plain = written.filter((each) => typeof each === "string");
    const alternatives = [
      ...(plain.length > 0
        ? [[plain]]
        : entry.files === undefined
          ? [[folder === base ? undefined : ["**"]]]
          : []),
      ...written.filter(Array.isArray).map((allOf) => texts(allOf).map((glob) => [glob])),
    ];
    for (const allOf of alternatives) {
      const own = allOf
        .map((files) => ({ folder, files, ignores }))
        .filter(({ files }) => files ?? ignores.length > 0);
      const limits = [...outer, ...own];
      if (LEGACY_CONFIG in entry) await this.#readLegacy(record(entry[LEGACY_CONFIG]), file, folder, limits);
      for (const extended of flattened(entry.extends ?? []))
        await this.#readFlat(
          record(typeof extended === "string" ? this.#preset(extended) : extended),
          file,
          folder,
          limits,
        );
      const plugins = Object.entries(record(entry.plugins)).map(
        ([prefix, plugin]) => [prefix, standsInFor(plugin)] as const,
      );
      this.entries.push({
        limits,
        rules: record(entry.rules),
        settings: record(entry.settings),
        plugins: Object.fromEntries(plugins),
      });
    }
  }

  async #readLegacyFile(file: string, folder: string, limits: Limit[]): Promise<void> {
    if (this.#files.has(file)) return;
    this.#files.add(file);
    const isJson = basename(file) === ".eslintrc" && /^\s*[{/]/.test(readText(file));
    const data = isModule(file)
      ? await this.#run(file)
      : (await readDocument(file, { syntax: isJson ? "json" : undefined })).data;
    validate(v.nullish(v.custom(isRecord, "expected a config object")), data, Place.named(file));
    await this.#readLegacy(record(data), file, folder, limits);
  }

  async #readLegacy(
    config: Record<string, unknown>,
    file: string,
    folder: string,
    limits: Limit[],
  ): Promise<void> {
    for (const name of texts(config.extends)) {
      const preset = this.#preset(name);
      const extended = preset ? undefined : await this.#findExtended(name, file);
      if (preset) await this.#readLegacy(preset, file, folder, limits);
      else if (extended !== undefined) await this.#readLegacyFile(extended, folder, limits);
    }
    this.#hideLegacy(texts(config.ignorePatterns), folder);
    this.entries.push({
      limits,
      rules: record(config.rules),
      settings: record(config.settings),
      plugins: {},
    });
    for (const override of toList(config.overrides).filter(isRecord)) {
      const atAnyDepth = (globs: unknown): string[] =>
        texts(globs).map((glob) => (glob.includes("/") ? glob : `**/${glob}`));
      const limit = {
        folder,
        files: atAnyDepth(override.files),
        ignores: atAnyDepth(override.excludedFiles),
      };
      await this.#readLegacy(override, file, folder, [...limits, limit]);
    }
  }

  async #findExtended(name: string, file: string): Promise<string | undefined> {
    if (/^(?:plugin|eslint):/.test(name)) return undefined;
    if (/^[./]|^[a-z]:/i.test(name)) return importedFile(file, name);
    const full = name.includes("eslint-config")
      ? name
      : name.replace(/^(@[^/]+)$|^(@[^/]+\/)?(.+)$/, (_, bare?: string, scope = "", rest = "") =>
          bare === undefined ? `${scope}eslint-config-${rest}` : `${bare}/eslint-config`,
        );
    return (await this.#startRunner()).findSharedConfig(full, file);
  }

  #preset(name: string): Record<string, unknown> | undefined {
    const preset = /^(?:plugin:)?boundaries\/(recommended|strict)$/.exec(name)?.[1];
    return preset === undefined
      ? undefined
      : boundariesPreset(preset, boundariesVersion(this.#project, this.cwd));
  }

  /** The patterns are in the syntax of .gitignore. */
  #hideLegacy(patterns: readonly string[], folder: string): void {
    const ignores = patterns
      .map((line) => line.trim())
      .filter((line) => line !== "" && !line.startsWith("#") && !NX_PAIR.test(line))
      .map((line) =>
        line.replace(/^(!?)(?:\/|(?!!)(?=[^/]*\/?$)())/, (_, sign: string, anywhere?: string) =>
          anywhere === undefined ? sign : `${sign}**/`,
        ),
      );
    if (ignores.length > 0) this.hidden.push({ folder, ignores });
  }
}
