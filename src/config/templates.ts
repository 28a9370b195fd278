import { validate } from "../support/documents/validate.ts";
import { suggestSpelling } from "../support/spelling.ts";
import { type WrittenRule, WrittenRulePlace, overridden } from "./layer.ts";
import { varsSchema } from "./schema.ts";
import { fillVars } from "./vars.ts";

/** Replaces each `extends_template` by that template's fields, filled with the rule's `vars`. */
export function expandTemplates(
  rules: readonly WrittenRule[],
  templates: readonly WrittenRule[],
): WrittenRule[] {
  const byId = new Map<string, WrittenRule>();
  for (const template of templates) {
    const { id, extends_template } = template.fields;
    const place = new WrittenRulePlace(template);
    if (typeof id !== "string") throw place.error("a template needs an `id`");
    if (extends_template !== undefined)
      throw place.at("extends_template").error("a template cannot extend another template");
    byId.set(id, template);
  }
  return rules.map((rule) => (rule.fields.extends_template === undefined ? rule : expand(rule, byId)));
}

function expand(rule: WrittenRule, templates: ReadonlyMap<string, WrittenRule>): WrittenRule {
  const { extends_template, vars: written = {}, ...own } = rule.fields;
  const name = String(extends_template);
  const place = new WrittenRulePlace(rule);
  const template = templates.get(name);
  if (!template) {
    const help = suggestSpelling(name, templates.keys());
    throw place.at("extends_template").error(`there is no template \`${name}\``, help);
  }
  const vars = { ...template.origin.vars, ...validate(varsSchema, written, place.at("vars")) };
  return overridden({ ...template, fields: fillVars(template.fields, vars) }, { ...rule, fields: own });
}
