import { createRequire } from "node:module";
import type * as Oxc from "oxc-parser";
import { packageRoot } from "../package-root.ts";

/** A result whose tree is still JSON text, and so can pass between threads at any depth. */
export interface RawResult extends Pick<Oxc.ParseResult, "comments" | "errors"> {
  program: string;
}

interface Native {
  parseSync(file: string, code: string, options: Oxc.ParserOptions): RawResult;
  wrap(raw: RawResult): Pick<Oxc.ParseResult, "program" | "comments" | "errors">;
  visitorKeys: typeof Oxc.visitorKeys;
}

let loaded: Native | undefined;

/**
 * The parser is native code, so it is loaded only by runs that parse. The build script explains why it has its own
 * copy.
 */
export function native(): Native {
  return (loaded ??= createRequire(import.meta.url)(`${packageRoot}/dist/oxc-parser.cjs`) as Native);
}
