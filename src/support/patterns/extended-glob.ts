// The extended globs of micromatch and the shell, such as `*.@(js|ts)` and `*.ts?(x)`, in our syntax.
// Translating them, rather than matching with picomatch, lets the index of globs search for them.

/**
 * Turns `@(a|b)` and `(a|b)` into `{a,b}`, and `?(x)` into `{,x}`. Braces cannot repeat, so `+(a)` and `*(a)`
 * match one `a` at most. A plain `(group)` is the name of a folder, and stays.
 */
export function withBraces(glob: string): string {
  return glob.replace(/(?<!\\)([?@+*]?)\(([^()]*)\)/g, (whole, sign: string, choices: string) => {
    if (sign === "" && !choices.includes("|")) return whole;
    return `{${sign === "?" || sign === "*" ? "," : ""}${choices.replaceAll("|", ",")}}`;
  });
}

/** Undefined for the forms that braces cannot express exactly: `!(a)`, `+(a)`, `*(a)`, nested forms, and `{1..3}`. */
export function exactlyWithBraces(glob: string): string | undefined {
  const braced = withBraces(glob);
  return /(?<!\\)[!+*]\(/.test(glob) || /(?<!\\)[@?]\(|\{\w+\.\.\w+\}/.test(braced) ? undefined : braced;
}
