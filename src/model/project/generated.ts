// Detects files that a program generated, and that people should therefore not edit.

const GENERATED_PATH = /(?:^|\/)(?:_{0,2}generated_{0,2}|\.gen)\/|[.-](?:generated|gen|min)\.\w+$|_pb\.\w+$/;
const LEADING_COMMENTS = /^(?:\s|#!.*|\/\/.*|\/\*[^]*?(?:\*\/|$)|<!--[^]*?(?:-->|$))*/;
const GENERATED_MARK =
  /@generated\b|\bauto(?:matically)?[- ]?generated\b|\b(?:file|code) (?:is |was |has been )?generated\b|^\W*generated (?:by|with|from|using)\b|\bdo not (?:edit|modify)\b/im;
const HEADER_LENGTH = 2000;

/** Decides by the path, and by the comments at the top of the text. */
export function isGeneratedFile(path: string, text: string): boolean {
  return (
    GENERATED_PATH.test(path) || GENERATED_MARK.test(LEADING_COMMENTS.exec(text.slice(0, HEADER_LENGTH))![0])
  );
}
