import * as v from "valibot";
import { importGraph } from "../../model/graph/graph.ts";
import type { Import } from "../../model/languages/import.ts";
import { isRelativeSpecifier, withoutQuery } from "../../model/languages/javascript/resolve/resolver.ts";
import {
  specifierEdit,
  specifierFor,
  type SpecifierStyle,
} from "../../model/languages/javascript/edit/specifier.ts";
import type { Project } from "../../model/project/project.ts";
import { getOrCreate } from "../../support/collections.ts";
import { matchGlobs, type PathTest } from "../../support/patterns/glob.ts";
import { ancestors, basename, dirname, isWithin, stem } from "../../support/paths.ts";
import type { Finding } from "../../kind/finding.ts";
import { allSelectedFiles, atImport } from "../../kind/edges.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, folderGlobs } from "../../kind/options.ts";
import { isConditional } from "../../analysis/placement/aliases.ts";
import { SCRIPT_EXTENSION } from "../../model/languages/javascript/source-files.ts";

export default defineKind({
  summary: "Imports of the project's own files are all written in one style.",
  why: "If one file is imported as `../../cart` here and as `@/cart` there, a search finds only some of its importers. Long relative paths also break when a file moves.",
  description:
    "The aliases are those of tsconfig `paths` and `baseUrl` and of package.json `imports`. Imports by a " +
    "package's name are left alone. The fix changes how an import is spelt, never the file that it reaches.",
  paths: "optional",
  importScope: allSelectedFiles,
  byImporter: true,
  options: {
    style: described(
      "`relative` everywhere; or `alias` across modules, and relative inside one.",
      v.optional(v.picklist(["relative", "alias"])),
    ),
    modules: described(
      "The folders that are modules, for `alias`. Without it, an import that would start with `../` takes an alias.",
      v.optional(folderGlobs),
    ),
    extensions: described(
      "Whether an import of a script ends in its extension. TypeScript files are named by their output, `.js`.",
      v.optional(v.picklist(["always", "never"])),
    ),
  },
  aliases: { from: "paths" },
  examples: [
    {
      rule: { style: "alias", modules: "src/*" },
      good: {
        "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }\n',
        "src/cart/view.ts": 'import "./total";\nimport "@/user/session";\n',
        "src/cart/total.ts": "",
        "src/user/session.ts": "",
      },
      bad: {
        "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }\n',
        "src/cart/view.ts": 'import "@/cart/total";\nimport "../user/session";\n',
        "src/cart/total.ts": "",
        "src/user/session.ts": "",
      },
    },
  ],
  prepare({ style, modules, extensions }, { place }) {
    if (!style && !extensions) throw place.error("`import_style` needs `style`, `extensions` or both");
    if (modules && style !== "alias") throw place.at("modules").error("this needs `style: alias`");
    return { style, extensions, isModule: modules && matchGlobs(modules) };
  },
  *check(context) {
    const { project, options, selects, focus } = context;
    const { style, extensions, isModule } = options;
    if (isModule && !project.tree.folders.some(isModule)) context.matchedNothing("`modules`");
    const leavesModule = moduleTest(isModule);
    const graph = importGraph(project);
    for (const edge of focus ? focus.flatMap((file) => graph.importsOf(file)) : graph.imports) {
      const { from, to, specifier } = edge;
      if (to === undefined || edge.isVariant || edge.packageName !== undefined || !selects(from)) continue;
      const written = isRelativeSpecifier(specifier) ? "relative" : "alias";
      const base = style === "alias" && !leavesModule(from, to) ? "relative" : style;
      const wantsExtension = extensions && SCRIPT_EXTENSION.test(to) ? extensions === "always" : undefined;
      const wanted: SpecifierStyle = {
        base: base === written ? undefined : base,
        extension: wantsExtension === hasExtension(specifier, to) ? undefined : wantsExtension,
      };
      const finding =
        (wanted.base ?? wanted.extension) === undefined ? undefined : judge(project, edge, to, wanted);
      if (finding) yield finding;
    }
  },
});

function moduleTest(isModule: PathTest | undefined): (from: string, to: string) => boolean {
  if (!isModule) return (from, to) => !isWithin(to, dirname(from));
  const known = new Map<string, string | undefined>();
  const moduleOf = (file: string) => getOrCreate(known, dirname(file), () => ancestors(file).find(isModule));
  return (from, to) => moduleOf(from) !== moduleOf(to);
}

/** `./chart.js` has none if it leads to `chart.js.ts` or `chart.js/index.ts`. */
function hasExtension(specifier: string, to: string): boolean {
  const name = basename(withoutQuery(specifier));
  return SCRIPT_EXTENSION.test(name) && (stem(name) === stem(to) || `${stem(name)}.d` === stem(to));
}

function judge(project: Project, edge: Import, to: string, wanted: SpecifierStyle): Finding | undefined {
  const { from, specifier } = edge;
  const better = specifierFor(project, from, to, { ...wanted, like: edge });
  const found = { ...atImport(edge), identity: { paths: [to] }, context: { specifier, to } };
  if (better === undefined && wanted.base === "alias") {
    return {
      ...found,
      message: `\`${specifier}\` should go through an alias, but none leads to ${to}`,
      help: "Add one to `paths` in tsconfig.json, or to `imports` in package.json.",
    };
  }
  // An alias may name one whole file, and `.mjs` or `a.js` beside `a.ts` needs its extension.
  if (better === undefined || (!wanted.base && hasExtension(better, to) !== wanted.extension))
    return undefined;
  const problem = wanted.base
    ? { relative: "be relative", alias: "go through an alias" }[wanted.base]
    : `have ${wanted.extension ? "an" : "no"} extension`;
  return {
    ...found,
    message: `\`${specifier}\` should ${problem}`,
    help: `Write \`${better}\`.`,
    fix: () => ({
      description: `Import \`${better}\``,
      changes: [{ type: "edit", path: from, edits: [specifierEdit(project.text(from) ?? "", edge, better)] }],
      unsafe: wanted.base === "relative" && isConditional(project, edge),
    }),
  };
}
