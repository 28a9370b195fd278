import { parseScript } from "../../../../src/model/languages/javascript/syntax/parser.ts";
import { scanBody } from "../../../../src/model/languages/javascript/read/scan/body.ts";
import { importsInTree } from "../../../../src/model/languages/javascript/read/scan/from-tree.ts";
import { scanHeader } from "../../../../src/model/languages/javascript/read/scan/header.ts";
import { scriptOf } from "../../../../src/model/languages/javascript/read/script.ts";

export { isSourceFile } from "../../../../src/model/languages/javascript/source-files.ts";

/** What each reader finds. One that is unsure, or a parser that meets an error, gives undefined. */
export function readEveryWay(path, text) {
  const script = scriptOf(path, text);
  const body = scanBody(script);
  const { program, errors } = parseScript(script);
  return {
    header: scanHeader(script.code),
    body: body.isSure ? body.imports : undefined,
    parser: errors.length === 0 ? importsInTree(program, script.code) : undefined,
  };
}
