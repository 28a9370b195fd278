import * as v from "valibot";
import { compiled } from "../../kind/options.ts";
import { readIfThere } from "../../model/packages/json.ts";
import { validate } from "../../support/documents/validate.ts";
import { compileRegex } from "../../support/patterns/regex/regex.ts";
import { escapeRegex } from "../../support/text.ts";
import { Unsupported } from "../unsupported.ts";
import { unwrapped } from "../unwrapped.ts";
import type { RuleTranslator } from "./rule-translator.ts";

const texts = v.optional(v.array(v.string()));
const flag = v.optional(v.boolean(), false);
const patterns = (translate: (text: string) => string) =>
  v.optional(v.array(v.pipe(v.string(), compiled(translate))));

const constraintSchema = v.pipe(
  v.strictObject({
    sourceTag: v.optional(v.string()),
    allSourceTags: texts,
    onlyDependOnLibsWithTags: texts,
    notDependOnLibsWithTags: texts,
    allowedExternalImports: patterns(packagePattern),
    bannedExternalImports: patterns(packagePattern),
  }),
  v.check(
    (each) => (each.sourceTag ?? each.allSourceTags) !== undefined,
    "a constraint needs `sourceTag` or `allSourceTags`",
  ),
);

const optionsSchema = v.strictObject({
  allow: patterns(specifierPattern),
  checkDynamicDependenciesExceptions: patterns(specifierPattern),
  depConstraints: v.optional(v.array(constraintSchema), []),
  ignoredCircularDependencies: v.optional(v.array(v.tuple([v.string(), v.string()]))),
  buildTargets: v.optional(v.array(v.string()), ["build"]),
  enforceBuildableLibDependency: flag,
  allowCircularSelfDependency: flag,
  banTransitiveDependencies: flag,
  // It reports nothing in Nx either.
  checkNestedExternalImports: flag,
});

export const rules = {
  "enforce-module-boundaries"({ options = {}, place, project, leftOut }) {
    const written = validate(optionsSchema, options, place);
    if (!project.tree.hasFile("nx.json")) throw new Unsupported("there is no nx.json in the config's folder");
    const { plugins } = readIfThere(project, "nx.json");
    const infersTargets = Array.isArray(plugins) && plugins.length > 0;
    if (written.enforceBuildableLibDependency && infersTargets)
      leftOut.push(
        "`enforceBuildableLibDependency` is not checked: the plugins in nx.json can add build targets, and espalier does not run them",
      );
    const list = (items: string[] | undefined) => items && unwrapped(items);
    const unlessEmpty = <Item>(items: Item[] | undefined) => (items?.length ? items : undefined);
    const constraints = written.depConstraints.map((each) => ({
      from: each.sourceTag ?? each.allSourceTags,
      allow: list(each.onlyDependOnLibsWithTags),
      deny: list(unlessEmpty(each.notDependOnLibsWithTags)),
      allow_packages: list(each.allowedExternalImports),
      deny_packages: list(unlessEmpty(each.bannedExternalImports)),
    }));
    return [
      {
        kind: "project_boundaries",
        allow: written.allowCircularSelfDependency ? "self_imports" : undefined,
        ignore: unlessEmpty(written.allow),
        ignore_cycles: unlessEmpty(written.ignoredCircularDependencies),
        ignore_static: unlessEmpty(written.checkDynamicDependenciesExceptions),
        build_targets:
          written.enforceBuildableLibDependency && !infersTargets ? list(written.buildTargets) : undefined,
        undeclared_packages: written.banTransitiveDependencies ? "deny" : undefined,
        constraints: unlessEmpty(constraints),
      },
    ];
  },
} satisfies Record<string, RuleTranslator>;

function slashed(regex: string): string {
  compileRegex(regex, "", { dialect: "javascript" });
  return `/${regex}/`;
}

/** The pattern must match the whole specifier. `*` matches any text, and the rest is a regex. */
function packagePattern(text: string): string {
  return /^[\w@/.*-]+$/.test(text) && !text.includes(".*")
    ? text
    : slashed(`^${text.replace(/\.?\*+/g, ".*")}$`);
}

function specifierPattern(text: string): string {
  if (text.endsWith("/**")) return text.slice(0, -1);
  if (text.endsWith("/*")) return slashed(`^${escapeRegex(text.slice(0, -1))}[^/]*$`);
  if (text.includes("/**/")) return text.replace("/**/", "*");
  // Nx matches a plain name anywhere, so `@acme/ok` also allows `@acme/ok-not`. We match only whole names.
  return /^[\w@][\w@/-]*\w$/.test(text) ? slashed(`(^|/)${text}($|[/.])`) : slashed(text);
}
