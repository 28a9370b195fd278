// Redirects imports to other modules. If the file already imports the new module, the names are added to that
// import.
import type { Import } from "../../import.ts";
import type { ImportedName } from "../../file-facts.ts";
import { importedNames } from "../imports.ts";
import { isComponentFile } from "../source-files.ts";
import { applyEdits, type TextEdit } from "../../../project/change.ts";
import type { Project } from "../../../project/project.ts";
import { specifierEdit } from "../../paths/escaping.ts";
import { clausesFor, type ClauseStyle, entryFor, standsAlone } from "./clause.ts";
import { areInSameScript, attributesOf, type Statement, statementOf } from "./statement.ts";
import { importsOf } from "../imports.ts";

/** A module, and the names to import from it. */
export interface Destination {
  readonly specifier: string;
  /** Undefined for a package. */
  readonly to: string | undefined;
  /** As `attributesOf` gives them. */
  readonly attributes?: string;
  /** Without any, the module is imported only for its side effects. */
  readonly names: readonly ImportedName[];
  /** The names are types, and get an `import type` statement, which never loads the module. */
  readonly asTypes?: boolean;
}

/** Makes the edits of one rule in one snapshot. */
export class ImportEditor {
  readonly #project: Project;
  /** The first statement that was redirected to each module, keyed by file and module. */
  readonly #firstImports = new Map<string, Statement>();

  constructor(project: Project) {
    this.#project = project;
  }

  /**
   * The edits that make the statement of `edge` import its names from the destinations, or why that is not
   * possible.
   */
  redirect(edge: Import, destinations: readonly Destination[]): TextEdit[] | string {
    const text = this.#project.text(edge.from) ?? "";
    const statement = statementOf(this.#project, edge);
    const respelling = this.#respelling(edge, destinations);
    if (!statement)
      return respelling ? [respelling] : "only a top-level import or export statement can be rewritten";
    if (statement.hasComment) {
      return respelling
        ? [over(statement, text, respelling)]
        : "splitting the import would lose the comment in it";
    }

    const edits: TextEdit[] = [];
    const unmerged = destinations.filter((destination) => {
      const merge = statement.lines && destination.names.length > 0 && this.#merge(statement, destination);
      if (merge) edits.push(merge);
      return !merge;
    });
    if (unmerged.length === 0) return [...edits, { ...statement.lines!, text: "" }];
    edits.push(respelling ? over(statement, text, respelling) : restated(statement, text, unmerged));
    return [...edits, ...this.#waitForFirstImports(statement, text, unmerged, edits)];
  }

  /** If only the specifier has to change, the names keep their layout. */
  #respelling(edge: Import, [only, ...others]: readonly Destination[]): TextEdit | undefined {
    const project = this.#project;
    if (!only || only.asTypes || others.length > 0 || (only.attributes ?? "") !== attributesOf(project, edge))
      return undefined;
    const isSame = importedNames(project, edge).every(
      ({ imported }, at) => imported === only.names[at]?.imported,
    );
    return isSame ? specifierEdit(project.text(edge.from) ?? "", edge, only.specifier) : undefined;
  }

  /** The edit that adds the names to another statement, if one can take them. */
  #merge(statement: Statement, destination: Destination): TextEdit | undefined {
    const project = this.#project;
    const { from } = statement.edge;
    const text = project.text(from) ?? "";
    for (const edge of importsOf(project, from)) {
      if (edge.form !== statement.edge.form || edge.start === statement.edge.start) continue;
      const host = leadsTo(project, edge, destination) ? statementOf(project, edge) : undefined;
      if (
        !host ||
        host.hasComment ||
        host.style.isTypeStatement !== styleFor(statement, destination).isTypeStatement
      )
        continue;
      if (isComponentFile(from) && !areInSameScript(text, host.start, statement.start)) continue;
      const edit = extended(host, text, importedNames(project, edge), destination.names);
      if (edit) return edit;
    }
    return undefined;
  }

  /**
   * Two fixes that each add an import of the same module would leave the file with two such imports. So the
   * later fix includes a no-op edit of the earlier fix's statement. The two fixes then conflict, and the
   * later one is retried in the next pass, where it can add its names to the new import.
   */
  #waitForFirstImports(
    statement: Statement,
    text: string,
    destinations: readonly Destination[],
    edits: readonly TextEdit[],
  ): TextEdit[] {
    const { edge, style } = statement;
    const earlier = new Set<Statement>();
    for (const { to, specifier } of destinations) {
      const key = [edge.from, edge.form, style.isTypeStatement, to ?? specifier].join("\0");
      const first = this.#firstImports.get(key);
      if (first) earlier.add(first);
      else this.#firstImports.set(key, statement);
    }
    return [...earlier]
      .filter(({ start, end }) => !edits.some((edit) => edit.start < end && edit.end > start))
      .map(({ start, end }) => ({ start, end, text: text.slice(start, end) }));
  }
}

function styleFor({ style }: Statement, { asTypes }: Destination): ClauseStyle {
  return asTypes ? { ...style, isTypeStatement: true } : style;
}

function leadsTo(project: Project, edge: Import, { specifier, to, attributes = "" }: Destination): boolean {
  const queryOf = (written: string): string => /\?.*/s.exec(written)?.[0] ?? "";
  const isSameModule = edge.specifier === specifier || (to !== undefined && edge.to === to);
  return (
    isSameModule &&
    queryOf(edge.specifier) === queryOf(specifier) &&
    attributesOf(project, edge) === attributes
  );
}

/** The edit that adds names to a statement. Undefined if they need a statement of their own. */
export function extended(
  host: Statement,
  text: string,
  present: readonly ImportedName[],
  added: readonly ImportedName[],
): TextEdit | undefined {
  const { style, lastEntryEnd, edge } = host;
  if (present.length === 0) return undefined;
  if (lastEntryEnd !== undefined && !added.some((name) => standsAlone(name, style))) {
    const separator = `,${style.wrapping?.beforeName ?? " "}`;
    const entries = added.map((name) => separator + entryFor(name, style)).join("");
    return { start: lastEntryEnd, end: lastEntryEnd, text: entries };
  }
  const [clause, ...others] = clausesFor([...present, ...added], style);
  if (others.length > 0) return undefined;
  return over(host, text, { start: host.start, end: edge.start - 1, text: `${clause} from ` });
}

/** Widens an edit to the whole statement, so that it conflicts with any other edit of that statement. */
function over({ start, end }: Statement, text: string, edit: TextEdit): TextEdit {
  const inside = { ...edit, start: edit.start - start, end: edit.end - start };
  return { start, end, text: applyEdits(text.slice(start, end), [inside]) };
}

/** Replaces the statement with one statement for each destination. */
function restated(statement: Statement, text: string, destinations: readonly Destination[]): TextEdit {
  const { edge, start, end, semicolon, newLine } = statement;
  const quote = text.charAt(edge.start - 1);
  const statements = destinations.flatMap((destination) => {
    const { specifier, attributes = "", names } = destination;
    const from = quote + specifierEdit(text, edge, specifier).text + quote + attributes;
    if (names.length === 0) return `import ${from}${semicolon}`;
    return clausesFor(names, styleFor(statement, destination)).map(
      (clause) => `${clause} from ${from}${semicolon}`,
    );
  });
  return { start, end, text: statements.join(newLine) };
}
