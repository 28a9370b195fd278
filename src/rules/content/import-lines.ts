// Matches a one-line import in each language. The first group captures the imported name or path.

export const IMPORT_LINES = {
  js: /(?:\bfrom\s*|\b(?:require|import)\s*\(\s*|\bimport\s+)["']([^"']+)["']/,
  go: /^\s*(?:import\s+)?(?:[\p{L}\p{N}_.]+\s+)?"([^"]+)"\s*(?:\/\/.*)?$/u,
  python: /^\s*(?:from|import)\s+([\p{L}\p{N}_.]+)/u,
  rust: /^\s*(?:pub(?:\([^)]*\))?\s+)?use\s+([\p{L}\p{N}_:]+)/u,
  java: /^\s*import\s+(?:static\s+)?([\p{L}\p{N}_.]+)/u,
  scala: /^\s*import\s+([\p{L}\p{N}_.]+)/u,
  dart: /^\s*(?:import|export)\s+["']([^"']+)["']/,
  nix: /\bimport\s+(<[^>]+>|"[^"]+"|\.\.?\/[^\s;{(]*)/,
};

const STRING_OR_COMMENT =
  /"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'|`(?:\\[^]|[^`\\])*`|\\.|(\/\/.*|\/\*[^]*?(?:\*\/|$))/g;

/** Replaces JavaScript comments with spaces, so that line and column numbers do not change. */
export function withoutComments(source: string): string {
  return source.replace(STRING_OR_COMMENT, (text, comment?: string) =>
    comment === undefined ? text : text.replace(/[^\r\n]/g, " "),
  );
}
