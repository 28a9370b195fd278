// The reader of all JavaScript and TypeScript, including the code in a component or an MDX page. The lexer reads nearly
// every file. The parser reads the files that the lexer is unsure about.
import { isUtf8 } from "node:buffer";
import { decode } from "../../../../support/encoding.ts";
import { LineIndex } from "../../../../support/positions.ts";
import type { FileFacts } from "../../file-facts.ts";
import type { WrittenImport } from "../../import.ts";
import { importsInMarkup } from "../../markup/expressions.ts";
import { packFacts, type PlainImport, unpackFacts } from "../../pack-facts.ts";
import type { Span } from "../../reference.ts";
import { isComponentFile, isMdxFile } from "../source-files.ts";
import { parseFailure, parseScript } from "../syntax/parser.ts";
import { isGuess, lex } from "./lexer/lexer.ts";
import { importsInTree, type NamedImport, WHOLE_FILE } from "./scan/from-tree.ts";
import { languageOf, type Script, scriptOf } from "./script.ts";
import type { Doubt } from "../../../project/facts.ts";

const DIRECTIVE = /espalier-ignore-|(?:es|ox)lint-(?:dis|en)able/;
const COMMENT = /<!--[^]*?(?:-->|$)|(?<![\w*./])\/\*[^]*?(?:\*\/|$)/g;

/** Code that does not parse still gives its imports. `bytes` is not kept, so the caller may reuse the buffer. */
export function readScript(path: string, bytes: Buffer, doubt?: Doubt): FileFacts {
  // A zero byte means UTF-16, and 0xef may start a byte-order mark.
  const isPlainUtf8 = bytes[0] !== 0 && bytes[1] !== 0 && bytes[0] !== 0xef && isUtf8(bytes);
  const facts =
    isPlainUtf8 && !isComponentFile(path) && !isMdxFile(path) ? lex(bytes, languageOf(path)) : undefined;
  return facts && !isGuess(facts) ? facts : readScriptText(path, decode(bytes), doubt);
}

export function readScriptText(path: string, text: string, doubt?: Doubt): FileFacts {
  const script = scriptOf(path, text);
  const lexed = lex(Buffer.from(script.code), script.language, script.markup);
  const facts = lexed && !isGuess(lexed) ? lexed : parsedFacts(script, lexed, doubt);
  return script.markup === undefined ? facts : withMarkup(facts, path, text, script);
}

/** Exports and loads are marked as unknown. Their readers parse the file on request. */
function parsedFacts(script: Script, guess: FileFacts | undefined, doubt?: Doubt): FileFacts {
  const { program, errors, comments, isRefused } = parseScript(script);
  if (isRefused) doubt?.(...parseFailure(errors[0]!, script.code));
  if (guess && errors.length > 0 && program.body.length === 0) {
    const plain = unpackFacts(guess);
    return packFacts({ ...plain, imports: plain.imports.map(withoutProofs) });
  }
  return packFacts({
    imports: placed(importsInTree(program, script.code), script.code),
    mayLink: true,
    speltStrings: guess?.speltStrings,
    directiveComments: comments.filter(({ value }) => DIRECTIVE.test(value)),
    declaredModules: program.body.flatMap((node) =>
      node.type === "TSModuleDeclaration" && node.id.type === "Literal" ? node.id.value : [],
    ),
  });
}

function withoutProofs(found: PlainImport): PlainImport {
  return { ...found, members: undefined, isSurelyValue: false };
}

function placed(imports: readonly NamedImport[], text: string): PlainImport[] {
  const lines = new LineIndex(text.slice(0, imports.at(-1)?.start ?? 0));
  return imports.map((found) => ({ ...found, ...lines.position(found.start - 1) }));
}

/** Adds the imports and the comments in the markup, outside the scripts. Few files have any. */
function withMarkup(facts: FileFacts, path: string, text: string, { code, linked }: Script): FileFacts {
  const imports = [
    ...linked.map(({ tagStart: keywordStart, start, end }): WrittenImport => {
      return { specifier: text.slice(start, end), form: "import", typeOnly: false, keywordStart, start, end };
    }),
    ...(isComponentFile(path) ? importsInMarkup(path, text, code) : []),
  ].map((found) => ({ ...found, names: [WHOLE_FILE] }));
  const comments = directivesInMarkup(text, code);
  if (imports.length + comments.length === 0) return facts;

  const plain = unpackFacts(facts);
  const byStart = (a: Span, b: Span): number => a.start - b.start;
  return packFacts({
    ...plain,
    imports: placed([...plain.imports, ...imports].sort(byStart), text),
    directiveComments: [...facts.directiveComments, ...comments].sort(byStart),
  });
}

function directivesInMarkup(text: string, code: string): Span[] {
  if (!DIRECTIVE.test(text)) return [];
  const found: Span[] = [];
  for (let match = COMMENT.exec(text); match; match = COMMENT.exec(text)) {
    const isInCode = code[match.index] === text[match.index];
    if (isInCode) COMMENT.lastIndex = match.index + 1;
    else if (DIRECTIVE.test(match[0])) found.push({ start: match.index, end: COMMENT.lastIndex });
  }
  return found;
}
