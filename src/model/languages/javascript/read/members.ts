// Members that the single pass does not record, because few files need them. Each is found on request.
import { type Fact, factOf } from "../../../project/facts.ts";
import type { Project } from "../../../project/project.ts";
import { passingText } from "../../paths/readers.ts";
import { scriptFactsOf } from "../imports.ts";
import { isGuess, lex } from "./lexer/lexer.ts";
import { scriptOf } from "./script.ts";

/**
 * The members that a file reads from a name that it imports, as `today` in `dates.today()`. Undefined if it may read
 * any. This matters where the name comes from `export * as dates`.
 */
export function membersOfImportedName(project: Project, path: string, local: string): string[] | undefined {
  return factOf(project, membersOfNames, path)?.find(([name]) => name === local)?.[1];
}

/**
 * The lexer tracks the members of namespaces only, so it gets the code with `import * as a` instead of `import { a }`.
 */
const membersOfNames: Fact<[local: string, members: string[]][]> = {
  name: "members of imported names",
  find(project, path) {
    const facts = scriptFactsOf(project, path);
    if (!facts) return undefined;
    const { code, language, markup } = scriptOf(path, passingText(project, path));
    let [rewritten, done] = ["", 0];
    facts.imports.forEach(({ form, keywordStart, end }, index) => {
      const locals = form === "import" ? facts.namesAt(index).flatMap(({ local }) => local ?? []) : [];
      if (locals.length === 0) return;
      const statements = locals.map((local) => `import * as ${local} from "${local}"`);
      rewritten += code.slice(done, keywordStart) + statements.join(";");
      done = end + 1;
    });
    const lexed = lex(Buffer.from(rewritten + code.slice(done)), language, markup);
    if (!lexed || isGuess(lexed)) return [];
    return lexed.imports.flatMap(({ form, specifier }, index): [string, string[]][] => {
      const members = form === "import" && lexed.namesAt(index).length > 0 && lexed.membersAt(index);
      return members ? [[specifier, members]] : [];
    });
  },
};

/** The words after a dot in the types of a file's JSDoc, as `Route` in `@type {types.Route}`. */
export function membersInJsDoc(project: Project, path: string): string[] {
  return factOf(project, documentedMembers, path) ?? [];
}

const DOC_COMMENT = /\/\*\*[^]*?(?:\*\/|$)/g;
const MEMBER = /[\w$]\.([\w$]+)/g;

const documentedMembers: Fact<string[]> = {
  name: "members in JSDoc",
  find(project, path) {
    const types = Array.from(passingText(project, path).matchAll(DOC_COMMENT), ([comment]) =>
      comment.slice(comment.indexOf("{") + 1, comment.lastIndexOf("}") + 1),
    );
    return [...new Set(Array.from(types.join(" ").matchAll(MEMBER), ([, member]) => member!))];
  },
};
