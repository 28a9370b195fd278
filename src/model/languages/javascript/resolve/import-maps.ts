// Deno's import maps: `imports` and `scopes` in deno.json, or in the file that its `importMap` names.
import { getOrCreate, isRecord } from "../../../../support/collections.ts";
import { basename, childPath, dirname, isWithin, joinPath } from "../../../../support/paths.ts";
import type { Project } from "../../../project/project.ts";
import type { Alias } from "./alias.ts";
import { readJsonObject, strings } from "../../../packages/json.ts";
import { settingsFiles } from "../../../packages/settings-files.ts";
import { DENO_CONFIGS } from "../../../packages/ecosystems/javascript.ts";

interface ImportMap {
  /** The folder in which the map applies. */
  readonly folder: string;
  readonly aliases: readonly Alias[];
}

export class ImportMaps {
  readonly #project: Project;
  readonly #files = new Set<string>();
  readonly #maps: readonly ImportMap[];
  readonly #byInnermost = new Map<ImportMap, readonly Alias[]>();

  constructor(project: Project) {
    this.#project = project;
    const configs = [...settingsFiles(project).values()]
      .flat()
      .filter((file) => DENO_CONFIGS.includes(basename(file)));
    this.#maps = configs
      .flatMap((file) => this.#read(file))
      .sort((a, b) => b.folder.length - a.folder.length);
  }

  get filesRead(): Pick<ReadonlySet<string>, "has" | "keys"> {
    return this.#files;
  }

  /** Innermost first, since a workspace's member inherits from its root. Folders under the same maps share one list. */
  aliasesIn(folder: string): readonly Alias[] | undefined {
    const applies = (map: ImportMap): boolean => isWithin(folder, map.folder);
    const innermost = this.#maps.find(applies);
    return (
      innermost &&
      getOrCreate(this.#byInnermost, innermost, () =>
        this.#maps.filter(applies).flatMap(({ aliases }) => aliases),
      )
    );
  }

  #read(config: string): ImportMap[] {
    let file = config;
    let json = readJsonObject(this.#project, config);
    const [named] = strings(json.importMap).map((path) => joinPath(dirname(config), path));
    if (named !== undefined && json.imports === undefined && this.#project.tree.hasFile(named)) {
      this.#files.add((file = named));
      json = readJsonObject(this.#project, named);
    }
    const scopes = Object.entries(isRecord(json.scopes) ? json.scopes : {})
      .filter(([scope]) => scope.startsWith("."))
      .map(([scope, imports]) => ({
        folder: joinPath(dirname(file), scope),
        aliases: aliasesOf(imports, file),
      }));
    return [...scopes, { folder: dirname(config), aliases: aliasesOf(json.imports, file) }];
  }
}

function aliasesOf(imports: unknown, declaredIn: string): Alias[] {
  const source = "import map";
  return Object.entries(isRecord(imports) ? imports : {}).flatMap(([key, value]): Alias[] => {
    if (typeof value !== "string") return [];
    const isPrefix = key.endsWith("/");
    const pattern = isPrefix ? `${key}*` : key;
    if (/^\.{0,2}\//.test(value)) {
      const path = joinPath(dirname(declaredIn), value);
      return [{ source, pattern, targets: [isPrefix ? childPath(path, "*") : path], declaredIn }];
    }
    const exact: Alias = {
      source,
      pattern,
      targets: [],
      specifier: isPrefix ? `${value}*` : value,
      declaredIn,
    };
    // Naming a package from a registry also offers its subpaths.
    const hasSubpaths = !isPrefix && /^(?:npm|jsr):/.test(value);
    return hasSubpaths ? [exact, { ...exact, pattern: `${key}/*`, specifier: `${value}/*` }] : [exact];
  });
}
