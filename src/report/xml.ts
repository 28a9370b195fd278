import { printable } from "./style.ts";

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/**
 * Escapes text for XML or HTML, as content or as a quoted attribute. Characters that XML forbids are replaced.
 */
export function escapeXml(text: string): string {
  const escaped = text.replace(
    /[&<>"'\t\r\n]|(?<=##)\[/g,
    (char) => NAMED_ENTITIES[char] ?? `&#${char.charCodeAt(0)};`,
  );
  return printable(escaped).replace(/[\ufffe\uffff]/g, "\ufffd");
}

const NAMED_ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Each with a leading space. Undefined values are left out. */
export function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${escapeXml(String(value))}"`))
    .join("");
}
