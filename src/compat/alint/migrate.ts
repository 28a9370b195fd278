import { type Document, isMap, isSeq, parseDocument, visit, type YAMLSeq } from "yaml";
import { readText } from "../../support/documents/read.ts";
import { strayKeys } from "./stray-keys.ts";

interface MigrationContext {
  /** espalier's address for an alint preset, or undefined if espalier does not have the preset. */
  presetAddress(address: string): string | undefined;
  /** The placeholders in a rule that name a declared var. */
  placeholdersIn(fields: Record<string, unknown>): string[];
  notice(message: string): void;
}

/** The file is almost an espalier config already, so we edit it and keep its comments. */
export async function migrateAlintConfig(file: string, context: MigrationContext): Promise<Document> {
  const text = readText(file)
    .replace(/\r\n?/g, "\n")
    .replace(/^# yaml-language-server:.*\n/m, "");
  const document = parseDocument(text, { merge: true });

  visit(document.get("extends", true) as YAMLSeq, {
    Scalar(_key, scalar) {
      scalar.value = context.presetAddress(String(scalar.value)) ?? scalar.value;
    },
  });
  const rules = document.get("rules");
  for (const rule of isSeq(rules) ? rules.items.filter(isMap) : []) {
    const fields = rule.toJS(document) as Record<string, unknown>;
    for (const key of await strayKeys(fields)) {
      rule.delete(key);
      const consequence = rule.delete("fix") ? ", so the rule's fix is removed too" : "";
      context.notice(`\`${key}\` is not an option of \`${String(fields.kind)}\`${consequence}`);
    }
    for (const placeholder of context.placeholdersIn(fields))
      context.notice(`\`${placeholder}\` was plain text, and is now replaced by its value`);
  }
  return document;
}
