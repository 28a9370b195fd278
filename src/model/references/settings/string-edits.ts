// Edits the strings of a config file, and keeps its formatting.
import type { StringEdit } from "./read-back.ts";
import type { ConfigString } from "./strings.ts";

/** Text that YAML reads as a string without quotes, also inside `[…]`. */
const PLAIN_YAML = /^(?!(?:true|false|null|[\d.]+)$)[\p{L}\w.$(/<^][^,[\]{}:#]*(?<!\s)$/u;

export function replaceString(text: string, string: ConfigString, value: string): StringEdit {
  return { start: string.start, end: string.end, text: written(text, string, value), value };
}

/** Puts one more item after an item of a list, in the same style. */
export function addAfter(text: string, string: ConfigString, value: string): StringEdit {
  const quote = quoteOf(text, string);
  const item = quote + written(text, string, value) + quote;
  const end = string.end + quote.length;
  const lead = text.slice(text.lastIndexOf("\n", string.start) + 1, string.start - quote.length);
  const lineBreak = text.includes("\r\n") ? "\r\n" : "\n";
  if (string.syntax === "yaml" && /^\s*-\s+$/.test(lead)) {
    const lineEnd = end + text.slice(end).search(/\r?\n|$/);
    return { start: lineEnd, end: lineEnd, text: lineBreak + lead + item, value };
  }
  return { start: end, end, text: `,${lead.trim() === "" ? lineBreak + lead : " "}${item}`, value };
}

function quoteOf(text: string, { start, syntax }: ConfigString): string {
  const char = text.charAt(start - 1);
  return syntax !== "bare" && /["'`]/.test(char) ? char : "";
}

function written(text: string, string: ConfigString, value: string): string {
  if (string.syntax === "bare") {
    // The arguments of `join(__dirname, "a", "b")` stay one name each.
    const separator = /["'`]\s*,\s*["'`]/.exec(text.slice(string.start, string.end))?.[0];
    return separator === undefined ? value : value.replaceAll("/", separator);
  }
  if (string.syntax === "word") return value.replace(/(?<!\\) /g, "\\ ");
  const quote = quoteOf(text, string);
  if (string.syntax === "git" && quote === "") return /^"|\s/.test(value) ? JSON.stringify(value) : value;
  if (quote === "") {
    // Punctuation that the old value had without quotes is also safe in the new value.
    const unsafe = value.replace(/[,[\]{}:#]/g, (mark) => (string.value.includes(mark) ? "_" : mark));
    return PLAIN_YAML.test(unsafe) ? value : JSON.stringify(value);
  }
  if (quote === '"') return JSON.stringify(value).slice(1, -1);
  if (string.syntax === "yaml") return value.replaceAll("'", "''");
  return value.replace(quote === "'" ? /[\\']/g : /[\\`]|\$(?=\{)/g, "\\$&");
}
