import { digest } from "../../support/digest.ts";
import { concludedAbout } from "../project/conclusions.ts";
import type { Derivation, Project } from "../project/project.ts";
import { storeOf } from "../project/store.ts";
import type { FileFacts } from "./file-facts.ts";
import type { Import } from "./import.ts";
import type { ImportReader } from "./language.ts";
import { type Targets, targetsOf } from "./targets.ts";
import { getOrCreate, toList } from "../../support/collections.ts";
import { readSource } from "./source-facts.ts";

/** A source file with the target number of each import. Its edge objects are created on first use. */
export class LinkedFile {
  readonly targets: readonly number[];
  readonly #path: string;
  readonly #facts: FileFacts | undefined;
  readonly #table: Targets;
  readonly #isBare: boolean;
  readonly #namesFolders: boolean;
  readonly #resolvesByNames: boolean;
  /** For each target, the index of its import. Not set if each import has exactly one target. */
  readonly #imports: readonly number[] | undefined;
  #edges: Import[] | undefined;

  /** `facts` is undefined for a file that could not be read. */
  constructor(project: Project, reader: ImportReader, path: string, facts: FileFacts | undefined) {
    this.#path = path;
    this.#facts = facts;
    this.#table = targetsOf(project);
    this.#isBare = reader.hasBareSpecifiers === true;
    this.#namesFolders = reader.isImportedWithFolder !== undefined;
    this.#resolvesByNames = reader.resolvesByNames === true;
    const found = facts?.importCount ? this.#resolve(project, reader, facts) : [];
    const isFlat = found.every((each) => typeof each === "number");
    this.targets = isFlat ? found : found.flat();
    this.#imports = isFlat ? undefined : found.flatMap((each, index) => toList(each).map(() => index));
  }

  get edges(): readonly Import[] {
    if (this.#edges) return this.#edges;
    const from = this.#path;
    const edges: Import[] = [];
    this.targets.forEach((number, index) => {
      const at = this.#imports?.[index] ?? index;
      const { specifier, form, typeOnly, keywordStart, start, end, line, column } = this.#facts!.importAt(at);
      const { target, to, packageName, publishedName, others } = this.#table.at(number);
      const dynamic = form === "dynamic";
      const edge: Import = {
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
        ...(publishedName !== undefined && { publishedName }),
        ...(this.#namesFolders && { namesFolder: true }),
        ...(this.#resolvesByNames && to === undefined && { members: this.#membersAt(at) }),
      };
      edges.push(this.#isBare ? { ...edge, isBare: true } : edge);
      for (const other of others ?? []) edges.push({ ...edge, to: other, isVariant: true });
    });
    return (this.#edges = edges);
  }

  hasSameTargets({ targets }: LinkedFile): boolean {
    return targets.length === this.targets.length && targets.every((each, at) => each === this.targets[at]);
  }

  hasSameEdges(other: LinkedFile): boolean {
    if (!this.hasSameTargets(other)) return false;
    const isSameReading = this.#facts === other.#facts && this.#imports?.join() === other.#imports?.join();
    return isSameReading || this.edges.every((edge, at) => isSameEdge(edge, other.edges[at]!));
  }

  #membersAt(index: number): string[] {
    return this.#facts!.namesAt(index).flatMap(({ imported }) => (imported === "*" ? [] : imported));
  }

  #resolve(project: Project, reader: ImportReader, facts: FileFacts): (number | readonly number[])[] {
    const resolver = reader.resolver(project);
    const resolve = () => resolver.targetsOf(this.#path, facts);
    if (this.#namesFolders || !storeOf(project)) return resolve();
    const table = this.#table;
    return concludedAbout(
      project,
      "import targets",
      this.#path,
      () =>
        resolve().map((each) =>
          typeof each === "number" ? table.toStored(each) : each.map((number) => table.toStored(number)),
        ),
      () => digestOfImports(facts, reader),
    ).map((each) =>
      Array.isArray(each) ? each.map((stored) => table.fromStored(stored)) : table.fromStored(each),
    );
  }
}

const linked: Derivation<Map<string, LinkedFile>> = { compute: () => new Map() };

/** The graph and the file's language share the result. */
export function linkedFile(project: Project, reader: ImportReader, path: string): LinkedFile {
  return getOrCreate(
    project.derive(linked),
    path,
    () => new LinkedFile(project, reader, path, readSource(project, reader.facts, path)),
  );
}

function digestOfImports(facts: FileFacts, { resolvesByNames }: ImportReader): string {
  let written = "";
  for (let at = 0; at < facts.importCount; at++) {
    written += `${facts.formAt(at)} ${facts.specifierAt(at)}\0`;
    if (resolvesByNames) written += JSON.stringify([facts.isOptionalAt(at), facts.namesAt(at)]);
  }
  return digest([written]);
}

function isSameEdge(a: Import, b: Import): boolean {
  for (const key in a)
    if (key !== "members" && a[key as keyof Import] !== b[key as keyof Import]) return false;
  return a.members?.join() === b.members?.join();
}
