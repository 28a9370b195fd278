import * as v from "valibot";
import { isRecord, toList } from "../../../support/collections.ts";
import type { Place } from "../../../support/documents/place.ts";
import { validate } from "../../../support/documents/validate.ts";
import { Unsupported } from "../../unsupported.ts";
import { unwrapped } from "../../unwrapped.ts";
import { mergeDeeply } from "../cascade.ts";
import type { RuleBody, RuleRequest, RuleTranslator } from "../rule-translator.ts";
import { nativeGlobs } from "../scopes.ts";
import { type Clause, knownFiles, knownImporters, type Policy, toPolicies } from "./policies.ts";
import { globsAt, isPair, type Selector, selectorsIn } from "./selectors.ts";
import { readSettings, type BoundariesSettings } from "./settings.ts";
import { toAlternatives, toMessage } from "./values.ts";

const anything = v.optional(v.unknown());
const flag = v.optional(v.boolean(), false);
const message = v.optional(v.string());

const entrySchema = v.strictObject({
  from: anything,
  to: anything,
  target: anything,
  dependency: anything,
  allow: anything,
  disallow: anything,
  importKind: anything,
  message,
});

type Entry = v.InferOutput<typeof entrySchema>;

const optionsSchema = v.strictObject({
  default: v.optional(v.picklist(["allow", "disallow"]), "disallow"),
  message,
  rules: v.optional(v.array(entrySchema)),
  policies: v.optional(v.array(entrySchema)),
  checkAllOrigins: flag,
  checkUnknownLocals: flag,
  checkInternals: flag,
});

type Options = v.InferOutput<typeof optionsSchema>;

/** What one item of `allow` or `disallow` adds to its entry. */
type ReadItem = (item: unknown, entry: Entry, place: Place) => Partial<Clause>[];

/** Three rules take a list of entries. They differ in the format of their items, and in the imports that they skip. */
function listRule(
  readItem: ReadItem,
  unjudged: (options: Options, settings: BoundariesSettings) => string[][],
): RuleTranslator {
  return (request) => {
    if (request.options === undefined) return [];
    const settings = readSettings(request);
    const options = validate(optionsSchema, request.options, request.place);
    const key = options.policies ? "policies" : "rules";
    const from = knownImporters(settings);
    const wording = (own?: string): Policy => ({ message: toMessage(own ?? options.message, settings) });

    const policies = (options[key] ?? []).flatMap((entry, index) => {
      const place = request.place.at(key, index);
      const clauses = (list: "allow" | "disallow"): Clause[] =>
        itemsOf(entry[list])
          .flatMap((item, at) => readItem(item, entry, place.at(list, at)))
          .flatMap((added) =>
            ownClauses(entry, place).map((own) => mergeDeeply({ ...own }, added) as unknown as Clause),
          );
      return [
        ...toPolicies(clauses("allow"), "allow", {}, settings, place),
        ...toPolicies(clauses("disallow"), "deny", wording(entry.message), settings, place),
      ];
    });
    const deniesByDefault = options.default === "disallow";
    const needsPolicy = deniesByDefault && (from !== undefined || options.message !== undefined);
    return boundariesRule(settings, {
      default: deniesByDefault && !needsPolicy ? "deny" : undefined,
      policies: [
        ...(needsPolicy ? [{ id: "default", from, deny: "*", ...wording() }] : []),
        ...policies,
        ...unjudged(options, settings).flatMap((allow) =>
          allow.length > 0 ? [{ from, allow: unwrapped(allow) }] : [],
        ),
        ...ignoredTargets(settings, "allow"),
      ],
    });
  };
}

/** A list of plain globs or types is one item, and so is `[type, captures]`. */
function itemsOf(written: unknown): unknown[] {
  const items = toList(written);
  return isPair(written) || (items.length > 0 && items.every((item) => typeof item === "string"))
    ? [written]
    : items;
}

function ownClauses({ from, to, target = to, dependency, importKind }: Entry, place: Place): Clause[] {
  const ends = (written: unknown, key: string): Selector[] =>
    written === undefined ? [{}] : selectorsIn(written, place.at(key));
  const kind = importKind === undefined ? {} : { kind: importKind };
  return ends(from, "from").flatMap((importer) =>
    ends(target, to === undefined ? "target" : "to").flatMap((imported) =>
      toList(dependency ?? {}).map((each) => ({
        from: importer,
        to: imported,
        dependency: { ...kind, ...(each as object) },
      })),
    ),
  );
}

const dependencyItem: ReadItem = (item, entry, place) => {
  if (isRecord(item) && ["from", "to", "dependency"].some((key) => key in item))
    return ownClauses(validate(entrySchema, item, place), place);
  const end = entry.to !== undefined && entry.from === undefined ? "from" : "to";
  return selectorsIn(item, place).map((selector) => ({ [end]: selector }));
};

const entryPointItem: ReadItem = (item, _entry, place) => {
  const globs = globsAt(item, place);
  return [globs.includes("**") ? {} : { to: { element: { fileInternalPath: globs } } }];
};

const externalItem: ReadItem = (item, _entry, place) => {
  const [source, { specifiers, path }] = isPair(item) ? item : [item, {} as Selector];
  const module = { source: globsAt(source, place), ...(path !== undefined && { internalPath: path }) };
  return [{ to: { module }, dependency: specifiers === undefined ? {} : { specifiers } }];
};

function unjudgedByDependencies(options: Options, settings: BoundariesSettings): string[][] {
  const others = [...(options.checkInternals ? [] : ["self"]), ...(options.checkAllOrigins ? [] : ["pkg:*"])];
  if (options.checkUnknownLocals) return [others];
  return settings.categories.length > 0 ? [others, unknownFiles(settings)] : [[...others, "unclassified"]];
}

function unknownFiles(settings: BoundariesSettings): string[] {
  return ["unclassified", ...knownFiles(settings).map((selector) => `!${selector}`)];
}

function ignoredTargets(settings: BoundariesSettings, verdict: "allow" | "deny"): Policy[] {
  const { include, ignore } = settings;
  const notIncluded = include?.some((glob) => glob.startsWith("!"))
    ? []
    : toAlternatives(include ?? [], settings);
  return [
    ...toAlternatives(ignore, settings),
    ...notIncluded.map((patterns) => patterns.map((each) => `!${each}`)),
  ].map((patterns) => ({
    from: knownImporters(settings),
    [verdict]: "*",
    where: { to_path: unwrapped(patterns) },
  }));
}

/** Returns no rules if the rule could never fail. */
function boundariesRule(
  settings: BoundariesSettings,
  fields: { default?: string; policies?: Policy[]; exhaustive?: true },
): RuleBody[] {
  const { elements, include, ignore, forms, labels, overlap, graph } = settings;
  const canDeny = fields.default !== undefined || fields.policies?.some((policy) => "deny" in policy);
  if (!fields.exhaustive && (!canDeny || settings.descriptors.length + settings.categories.length === 0))
    return [];
  const unseen = forms && {
    from: knownImporters(settings),
    allow: "*",
    imports: unwrapped(forms.map((form) => `!${form}`)),
  };
  const globsOf = (glob: string) =>
    glob.startsWith("!") ? nativeGlobs(glob.slice(1), "").map((each) => `!${each}`) : nativeGlobs(glob, "");
  return [
    {
      kind: "boundaries",
      within: include && [include.flatMap(globsOf)],
      outside: ignore.map(globsOf),
      nested: true,
      overlap: overlap || undefined,
      elements,
      labels: /(?:from|to)_(?:labels|file_)/.test(JSON.stringify(fields)) ? labels : undefined,
      graph: fields.policies && graph,
      ...fields,
      policies: fields.policies && [...fields.policies, ...(unseen ? [unseen] : [])],
    },
  ];
}

const fixedOptions = v.looseObject({
  message,
  allowUncles: flag,
  require: v.optional(v.picklist(["any", "all"])),
});

/** For the rules that have no list of entries. */
function fixedRule(
  policies: (settings: BoundariesSettings, options: v.InferOutput<typeof fixedOptions>) => Policy[],
): RuleTranslator {
  return (request: RuleRequest) => {
    const settings = readSettings(request);
    const options = validate(fixedOptions, request.options ?? {}, request.place);
    const other = Object.keys(options).find((key) => !Object.hasOwn(fixedOptions.entries, key));
    if (other !== undefined) throw new Unsupported(`its option \`${other}\` has no equivalent`);
    const worded = (policy: Policy): Policy =>
      "deny" in policy ? { ...policy, message: toMessage(options.message, settings) } : policy;
    return boundariesRule(settings, { policies: policies(settings, options).map(worded) });
  };
}

const dependencies = listRule(dependencyItem, unjudgedByDependencies);

const noUnknown = fixedRule((settings, { require }) => [
  // With `all`, a file needs both an element and a category.
  ...(require === "all"
    ? [["unclassified"], ["file:**", ...knownFiles(settings).map((selector) => `!${selector}`)]]
    : [unknownFiles(settings)]
  ).map((deny) => ({ from: knownImporters(settings), deny: unwrapped(deny) })),
  { from: knownImporters(settings), deny: "file:**", imports: "unresolved" },
  ...ignoredTargets(settings, "allow"),
]);

const noIgnored = fixedRule((settings) => ignoredTargets(settings, "deny"));

export const rules: Record<string, RuleTranslator> = {
  dependencies,
  "element-types": dependencies,
  "entry-point": listRule(entryPointItem, () => [["self", "pkg:*", "unclassified"]]),
  external: listRule(externalItem, () => [["file:**"]]),
  "no-unknown": noUnknown,
  "no-unknown-dependencies": noUnknown,
  "no-ignored": noIgnored,
  "no-ignored-dependencies": noIgnored,
  "no-private": fixedRule((settings, { allowUncles }) => {
    const free = ["self", "child", "sibling", ...(allowUncles ? ["uncle"] : [])];
    return [
      {
        from: knownImporters(settings),
        deny: "file:**",
        where: { to_parent: "*", relation: free.map((relation) => `!${relation}`) },
      },
      ...ignoredTargets(settings, "allow"),
    ];
  }),
  "no-unknown-files"(request) {
    const settings = readSettings(request);
    const [rule] = boundariesRule(settings, { exhaustive: true });
    const categorized = settings.categories.flatMap(({ patterns }) =>
      patterns.map((glob) => nativeGlobs(glob, "")),
    );
    return [{ ...rule!, outside: [...rule!.outside!, ...categorized] }];
  },
};
