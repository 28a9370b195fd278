import { digest } from "../../support/digest.ts";
import { concludedAbout } from "../project/conclusions.ts";
import type { Derivation, Project } from "../project/project.ts";
import { storeOf } from "../project/store.ts";
import type { FileFacts } from "./file-facts.ts";
import type { Import } from "./import.ts";
import type { ImportReader, ImportResolver } from "./language.ts";
import { type Targets, targetsOf } from "./targets.ts";
import { getOrCreate } from "../../support/collections.ts";
import { readSource } from "./source-facts.ts";

/** A source file with the number of the target of each import. Its edges are made when they are first asked for. */
export class LinkedFile {
  readonly targets: readonly number[];
  readonly #path: string;
  readonly #facts: FileFacts | undefined;
  readonly #table: Targets;
  #edges: Import[] | undefined;

  /** `facts` is undefined for a file that could not be read. */
  constructor(project: Project, resolver: ImportResolver, path: string, facts: FileFacts | undefined) {
    this.#path = path;
    this.#facts = facts;
    this.#table = targetsOf(project);
    this.targets = facts?.importCount ? this.#resolve(project, resolver, facts) : [];
  }

  get edges(): readonly Import[] {
    if (this.#edges) return this.#edges;
    const from = this.#path;
    const edges: Import[] = [];
    this.targets.forEach((number, index) => {
      const { specifier, form, typeOnly, keywordStart, start, end, line, column } =
        this.#facts!.importAt(index);
      const { target, to, packageName, others } = this.#table.at(number);
      const dynamic = form === "dynamic";
      const edge = {
        from,
        specifier,
        target,
        to,
        packageName,
        form,
        typeOnly,
        dynamic,
        line,
        column,
        keywordStart,
        start,
        end,
      };
      edges.push(edge);
      for (const other of others ?? []) edges.push({ ...edge, to: other, isVariant: true });
    });
    return (this.#edges = edges);
  }

  hasSameTargets({ targets }: LinkedFile): boolean {
    return targets.length === this.targets.length && targets.every((each, at) => each === this.targets[at]);
  }

  hasSameEdges(other: LinkedFile): boolean {
    if (!this.hasSameTargets(other)) return false;
    return this.#facts === other.#facts || this.edges.every((edge, at) => isSameEdge(edge, other.edges[at]!));
  }

  #resolve(project: Project, resolver: ImportResolver, facts: FileFacts): number[] {
    const resolve = (): number[] => resolver.targetsOf(this.#path, facts);
    if (!storeOf(project)) return resolve();
    const table = this.#table;
    return concludedAbout(
      project,
      "import targets",
      this.#path,
      () => resolve().map((number) => table.toStored(number)),
      () => digestOfImports(facts),
    ).map((stored) => table.fromStored(stored));
  }
}

const linked: Derivation<Map<string, LinkedFile>> = { compute: () => new Map() };

/** The graph and the file's language share the result. */
export function linkedFile(project: Project, reader: ImportReader, path: string): LinkedFile {
  return getOrCreate(
    project.derive(linked),
    path,
    () => new LinkedFile(project, reader.resolver(project), path, readSource(project, reader.facts, path)),
  );
}

function digestOfImports(facts: FileFacts): string {
  let written = "";
  for (let at = 0; at < facts.importCount; at++) written += `${facts.formAt(at)} ${facts.specifierAt(at)}\0`;
  return digest([written]);
}

function isSameEdge(a: Import, b: Import): boolean {
  for (const key in a) if (a[key as keyof Import] !== b[key as keyof Import]) return false;
  return true;
}
