type Paint = (text: string) => string;

export type Style = Record<"bold" | "dim" | "red" | "yellow" | "green" | "blue" | "cyan", Paint>;

export function createStyle(color: boolean): Style {
  const paint =
    (open: string): Paint =>
    (text) =>
      color && text !== "" ? `\x1b[${open}m${text}\x1b[0m` : text;
  return {
    bold: paint("1"),
    dim: paint("2"),
    red: paint("1;31"),
    yellow: paint("1;33"),
    green: paint("32"),
    blue: paint("1;34"),
    cyan: paint("1;36"),
  };
}

const CONTROLS = /[\0-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/**
 * Escapes control characters, including line breaks, so that text from a repository cannot control the
 * terminal.
 */
export function printable(text: string): string {
  return text.replace(CONTROLS, (char) => `\\u{${char.charCodeAt(0).toString(16)}}`);
}

/**
 * GitHub's runner treats a log line as a command if it starts with `::`, even after indentation, or contains
 * `##[`.
 */
export function withoutWorkflowCommands(text: string): string {
  return text.replace(/^([^\S\n]*)::/gm, "$1: :").replaceAll("##[", "## [");
}
