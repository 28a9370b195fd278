import { commonFields } from "../../kind/common-fields.ts";
import { loadKind } from "../../rules/registry.ts";

/** alint accepts any key on these kinds, so configs that work with alint can contain unknown keys. */
const KINDS_WITHOUT_OPTIONS =
  /^(?:no_\w+|(?:file|dir)_absent|dir_exists|(?:file_)?is_text|file_is_ascii|final_newline|\w+_has_(?:shebang|executable))$/;

/** The keys of an alint rule that alint ignores and that espalier does not know either. */
export async function strayKeys(fields: Record<string, unknown>): Promise<string[]> {
  const name = String(fields.kind);
  const kind = KINDS_WITHOUT_OPTIONS.test(name) ? await loadKind(name) : undefined;
  if (!kind) return [];
  const known = { ...commonFields, ...kind.options, ...kind.aliases, extends_template: true, vars: true };
  return Object.keys(fields).filter((key) => !Object.hasOwn(known, key));
}
