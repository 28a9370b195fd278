// Each file as the planner sees it: its declarations, and which of them need each name that it imports.
import { importGraph } from "../../../model/graph/graph.ts";
import type { ImportedName } from "../../../model/languages/file-facts.ts";
import type { Import } from "../../../model/languages/import.ts";
import { hasJsx } from "../../../model/languages/javascript/edit/declarations/jsx.ts";
import { usesIn } from "../../../model/languages/javascript/edit/declarations/top-level.ts";
import { isUsedFromOutside } from "../../../model/languages/javascript/edit/declarations/kept-exports.ts";
import { originOf } from "../../../model/languages/javascript/exports.ts";
import { importedNames } from "../../../model/languages/javascript/imports.ts";
import { resolverOf } from "../../../model/languages/javascript/resolve/resolver.ts";
import { TYPESCRIPT_EXTENSION } from "../../../model/languages/javascript/source-files.ts";
import { nameUses } from "../../../model/languages/javascript/syntax/name-uses.ts";
import type { Project } from "../../../model/project/project.ts";
import { getOrCreate } from "../../../support/collections.ts";
import type { SnapshotProgram } from "../../load-order/program.ts";
import type { FileUnits, Unit } from "../../load-order/units.ts";
import type { Item } from "./partition.ts";

/**
 * A declaration, or the anchor of a file. The anchor represents statements, re-exports, and all other code
 * that cannot move.
 */
export interface Node extends Item {
  readonly unit?: Unit;
  /** The declarations of the same file that it uses, and whether it uses their values. */
  readonly uses: Map<Node, boolean>;
}

const withJsx = new WeakMap<Unit, boolean>();

export function containsJsx(nodes: readonly Node[]): boolean {
  return nodes.some(({ unit }) => {
    if (!withJsx.has(unit!)) withJsx.set(unit!, hasJsx(unit!.parts));
    return withJsx.get(unit!);
  });
}

/** One name of an import. */
export interface Taken {
  readonly name: ImportedName;
  /** The nodes that use it, and whether they use its value. */
  readonly users: ReadonlyMap<Node, boolean>;
  readonly isValue: boolean;
}

export interface Link {
  readonly edge: Import;
  /** The file that the import currently loads. Undefined if it loads nothing at the time when its own file loads. */
  readonly loads: string | undefined;
  readonly taken: readonly Taken[];
  /**
   * The import names the entry file of another package, and keeps naming it when a declaration moves out of
   * that file.
   */
  readonly isFixed: boolean;
}

export interface Source {
  readonly anchor: Node;
  readonly declarations: readonly Node[];
  /** The declarations by their exported names. */
  readonly exported: ReadonlyMap<string, Node>;
  readonly links: readonly Link[];
  /** Pairs of a variable and code that assigns to it. They must stay together, because an import cannot be assigned. */
  readonly together: readonly (readonly [Node, Node])[];
}

export class Sources {
  readonly project: Project;
  readonly #program: SnapshotProgram;
  readonly #members: ReadonlySet<string>;
  readonly #offering = new Map<string, boolean>();
  readonly #known = new Map<string, Source>();

  /** Only the `members` of cycles are parsed. Any other file is just an anchor. */
  constructor(program: SnapshotProgram, members: readonly string[]) {
    this.project = program.project;
    this.#program = program;
    this.#members = new Set(members);
  }

  of(file: string): Source {
    return getOrCreate(this.#known, file, () => this.#read(file));
  }

  #read(file: string): Source {
    const parsed = this.#members.has(file) ? this.#program.units.in(file) : undefined;
    const { units = [], top } = parsed ?? {};
    const anchor: Node = { file, size: 0, isPrivate: false, isAnchor: true, uses: new Map() };
    const exportedLocals = new Set(top?.exports.map(({ local }) => local));
    const nodes = new Map<Unit | undefined, Node>();
    for (const unit of units.filter(({ names }) => names.length > 0)) {
      const size = unit.parts.reduce((sum, { node }) => sum + node.end - node.start, 0);
      const isPrivate = !unit.names.some((name) => exportedLocals.has(name));
      nodes.set(unit, { file, unit, size, isPrivate, isAnchor: false, uses: new Map() });
    }
    const nodeNamed = (name: string): Node | undefined => nodes.get(parsed?.declared.get(name));
    const exported = new Map(top?.exports.map((each) => [each.exported, nodeNamed(each.local)!]));
    if (parsed && this.#mustOfferItsNames(file))
      for (const node of exported.values()) anchor.uses.set(node, !node.unit!.isType);

    const together: [Node, Node][] = [];
    const usersOf = new Map<string, Map<Node, boolean>>();
    const addUser = (name: string, user: Node, asValue: boolean): void => {
      const users = getOrCreate(usersOf, name, () => new Map<Node, boolean>());
      users.set(user, asValue || users.get(user) === true);
    };
    const inMetadata = parsed ? this.#namesInMetadata(parsed) : [];
    for (const unit of units) {
      const user = nodes.get(unit) ?? anchor;
      for (const [name, use] of unit.uses) {
        const used = nodeNamed(name);
        const asValue = use.asValue || inMetadata.includes(name);
        if (!used) addUser(name, user, asValue);
        else user.uses.set(used, (asValue && !used.unit!.isType) || user.uses.get(used) === true);
        if (used && use.isAssigned) together.push([user, used]);
      }
    }
    for (const [name, { asValue }] of usesIn(top?.parts.filter(({ role }) => role === "link") ?? []))
      addUser(name, anchor, asValue);

    const links = importGraph(this.project)
      .importsOf(file)
      .map((edge) => this.#linkOf(edge, anchor, edge.form === "import" ? usersOf : new Map()));
    return { anchor, declarations: [...nodes.values()], exported, links, together };
  }

  #linkOf(edge: Import, anchor: Node, usersOf: ReadonlyMap<string, Map<Node, boolean>>): Link {
    const { project } = this;
    const taken = importedNames(project, edge).map((name): Taken => {
      const isType =
        name.typeOnly ||
        (this.#members.has(edge.to ?? "") &&
          TYPESCRIPT_EXTENSION.test(edge.from) &&
          originOf(project, edge.to!, name.imported)?.typeOnly === true);
      const written = usersOf.get(name.local ?? "") ?? new Map([[anchor, true]]);
      const users = new Map(Array.from(written, ([user, asValue]) => [user, asValue && !isType]));
      return { name, users, isValue: [...users.values()].includes(true) };
    });
    const resolver = resolverOf(project);
    const isFixed =
      edge.packageName !== undefined &&
      this.#members.has(edge.to ?? "") &&
      resolver.packageOf(edge.from) !== resolver.packageOf(edge.to!) &&
      this.#mustOfferItsNames(edge.to!);
    return { edge, loads: this.#program.loadedBy(edge), taken, isFixed };
  }

  /** Such a file must re-export the declarations that move out of it. */
  #mustOfferItsNames(file: string): boolean {
    const { project } = this;
    const takesAll = (edge: Import): boolean =>
      importedNames(project, edge).some(
        ({ imported, local }) => imported === "*" && (edge.form !== "export-from" || local !== undefined),
      );
    return getOrCreate(
      this.#offering,
      file,
      () => importGraph(project).importersOf(file).some(takesAll) || isUsedFromOutside(project, file),
    );
  }

  /** `emitDecoratorMetadata` turns the types of decorated members into values. */
  #namesInMetadata({ top }: FileUnits): readonly string[] {
    const emits = resolverOf(this.project).tsconfigOf(top.path)?.emitsDecoratorMetadata;
    return emits ? nameUses(top.tree.program).inMetadata : [];
  }
}
