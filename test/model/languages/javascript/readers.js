// Compares the lexer with the parser. The tests and the benchmark both use it.
import { isDeepStrictEqual } from "node:util";
import { topLevelBindings } from "../../../../src/model/languages/javascript/read/exports/bindings.ts";
import { commonJsExportsIn } from "../../../../src/model/languages/javascript/read/exports/commonjs.ts";
import { esExportsIn } from "../../../../src/model/languages/javascript/read/exports/es.ts";
import { isGuess, lex } from "../../../../src/model/languages/javascript/read/lexer/lexer.ts";
import { parsedPaths } from "../../../../src/model/languages/javascript/read/loads/find.ts";
import { loadsIn, pathsIn } from "../../../../src/model/languages/javascript/read/loads/from-facts.ts";
import { importsInTree } from "../../../../src/model/languages/javascript/read/scan/from-tree.ts";
import { scriptOf } from "../../../../src/model/languages/javascript/read/script.ts";
import { nameUses } from "../../../../src/model/languages/javascript/syntax/name-uses.ts";
import { parseScript } from "../../../../src/model/languages/javascript/syntax/parser.ts";
import { LineIndex } from "../../../../src/support/positions.ts";
import { membersInTree, spellingsInTree } from "./uses-in-tree.js";

export { isSourceFile } from "../../../../src/model/languages/javascript/source-files.ts";

const DIRECTIVE = /espalier-ignore-|(?:es|ox)lint-(?:dis|en)able/;
const plain = (value) => JSON.parse(JSON.stringify(value));
const loadsOnly = ({ references, computed }) => ({
  references: references.filter(({ strength }) => strength === "load"),
  computed,
});

/**
 * `differences` lists each fact that the lexer is sure of and the parser contradicts. `counts` tells how much the
 * lexer settled. Undefined if the parser rejects the file.
 */
export function compareReaders(path, text) {
  const script = scriptOf(path, text);
  const facts = lex(Buffer.from(script.code), script.language);
  const { program, errors, comments } = parseScript(script);
  if (errors.length > 0) return undefined;
  if (!facts || isGuess(facts)) return { differences: [], counts: { files: 1, doubted: 1 } };

  const differences = [];
  const counts = { files: 1 };
  const count = (name, holds) => (counts[name] = (counts[name] ?? 0) + Number(holds));
  const compare = (fact, lexer, parser) => {
    if (lexer === undefined) count(`unsure of ${fact}`, true);
    else if (!isDeepStrictEqual(plain(lexer), plain(parser))) differences.push({ fact, lexer, parser });
  };

  const lines = new LineIndex(script.code);
  const imports = importsInTree(program, script.code).map((each) => ({
    ...each,
    ...lines.position(each.start - 1),
  }));
  const lexed = facts.imports.map((each, index) => {
    return { ...each, names: facts.namesAt(index), isTypeStatement: facts.isTypeStatementAt(index) };
  });
  compare("imports", lexed, imports);

  const bindings = topLevelBindings(program.body);
  const exports = program.body.flatMap((each) => [
    ...esExportsIn(each, bindings),
    ...commonJsExportsIn(each, bindings),
  ]);
  compare("exports", facts.exports, exports);
  const spellings = spellingsInTree(program);
  for (const [index, { name, local = name, forwarded }] of (facts.exports ?? []).entries()) {
    if (!forwarded && !facts.isExportMentionedAt(index) && spellings(local) > 1)
      compare(`mentions of ${local}`, false, true);
  }

  const paths = parsedPaths(script);
  compare(
    "loads",
    loadsIn(facts, () => text),
    loadsOnly(paths),
  );
  compare(
    "paths",
    pathsIn(facts, () => text),
    paths,
  );
  const directives = comments
    .filter(({ value }) => DIRECTIVE.test(value))
    .map(({ start, end }) => ({ start, end }));
  compare("directives", facts.directiveComments, directives);

  const { asValues } = nameUses(program);
  let membersOf;
  for (const [index, { form, names, keywordStart, specifier }] of lexed.entries()) {
    if (form === "import" || form === "import-equals") {
      const isValue = names.some(({ local, typeOnly }) => !typeOnly && asValues.includes(local));
      count("value imports", isValue);
      count("surely values", facts.isSurelyValueAt(index));
      if (facts.isSurelyValueAt(index)) compare(`use of ${specifier} as a value`, true, isValue);
    }
    if (!names.some(({ imported }) => imported === "*")) continue;
    const members = facts.membersAt(index);
    count("imports of *", true);
    count("with known members", members !== undefined);
    // A variable of the same name in another scope may add members, but none may be missing.
    const taken = members && (membersOf ??= membersInTree(program))(keywordStart);
    if (members && !taken?.every((name) => members.includes(name)))
      compare(`members of ${specifier}`, members, taken ?? "all");
  }
  return { differences, counts };
}
