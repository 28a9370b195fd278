import { type ParseError, printParseErrorCode } from "jsonc-parser";

/** `comma expected` for the parser's `CommaExpected`. */
export function describeJsonError({ error }: ParseError): string {
  return printParseErrorCode(error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
}
