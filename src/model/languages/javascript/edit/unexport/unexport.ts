// Stops exporting some names of a script, and removes the code that is then unused.
import { escapeRegex } from "../../../../../support/text.ts";
import type { TextEdit } from "../../../../project/change.ts";
import type { Project } from "../../../../project/project.ts";
import { scriptOf } from "../../read/script.ts";
import { resolverOf } from "../../resolve/resolver.ts";
import { isComponentFile, JAVASCRIPT_EXTENSION } from "../../source-files.ts";
import { jsxVariablesOf } from "../declarations/jsx.ts";
import { type TopLevel, topLevelOf } from "../declarations/top-level.ts";
import { editDeclarations } from "./declarations.ts";
import { EditDraft } from "./draft.ts";
import { editLinks } from "./links.ts";
import { type HiddenUses, Remains } from "./remains.ts";

export interface Unexporting {
  /** For all the names that have no obstacle, together. */
  readonly edits: readonly TextEdit[];
  /** For each name that stays exported, the reason. */
  readonly obstacles: ReadonlyMap<string, string>;
  /** The names whose declarations stay, because the file uses them. */
  readonly local: ReadonlySet<string>;
}

/**
 * The caller must ensure that no other file needs the names. Side effects at load time are kept, in the same
 * order.
 */
export function unexport(project: Project, path: string, names: readonly string[]): Unexporting {
  const top = topLevelOf(project, path);
  if (!top)
    return {
      edits: [],
      obstacles: new Map(names.map((name) => [name, "the file has a syntax error"])),
      local: new Set(),
    };
  const hidden = hiddenUsesIn(project, top);
  const attempt = (wanted: readonly string[]) => {
    const unexported = new Set(wanted);
    const editing = {
      top,
      unexported,
      remains: new Remains(top, unexported, hidden),
      draft: new EditDraft(top),
    };
    editDeclarations(editing);
    return editing;
  };

  const obstacles = new Map<string, string>();
  let editing = attempt(names);
  if (editing.draft.obstacle !== undefined) {
    editing = attempt([]);
    for (const name of names) {
      const next = attempt([...editing.unexported, name]);
      if (next.draft.obstacle === undefined) editing = next;
      else obstacles.set(name, next.draft.obstacle);
    }
  }
  const { unexported, remains, draft } = editing;
  editLinks(project, top, unexported, remains, draft);
  // Without any import or export, TypeScript treats a file as a script, whose names are global.
  const staysModule =
    isComponentFile(path) ||
    top.parts.some(
      ({ statement }) => /^(?:Import|Export)/.test(statement.type) && !draft.unlinked.has(statement),
    );
  const local = top.exports.filter((each) => !remains.dead.has(top.declared.get(each.local)!));
  return {
    edits: draft.finish(staysModule ? undefined : `export {}${draft.semicolon}`),
    obstacles,
    local: new Set(local.map(({ exported }) => exported)),
  };
}

function hiddenUsesIn(project: Project, top: TopLevel): HiddenUses {
  const { path, text, tree } = top;
  const comments = tree.comments.map(({ value }) => value);
  const documented = JAVASCRIPT_EXTENSION.test(path)
    ? comments.flatMap((value) => value.match(/@\w+\s*\{.*\}/g) ?? []).join("\n")
    : "";
  const markup = scriptOf(path, text).markup ?? "";
  return {
    jsxVariables: jsxVariablesOf(top, resolverOf(project).tsconfigOf(path)?.jsxVariables),
    mayUse: (name) =>
      name !== "default" &&
      ((markup !== "" && inMarkup(name).test(markup)) ||
        (documented !== "" && asWord(name).test(documented))),
  };
}

const asWord = (name: string): RegExp => new RegExp(`(?<![\\w$])${escapeRegex(name)}(?![\\w$])`);

/** Markup may write `UserCard` as `user-card`, and `store` as `$store`. */
function inMarkup(name: string): RegExp {
  return new RegExp(`(?<!\\w)${escapeRegex(name).replace(/(?<=.)(?=[A-Z])/g, "-?")}(?![\\w$])`, "i");
}
