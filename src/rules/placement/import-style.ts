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
    "Aliases come from `paths` and `baseUrl` in tsconfig.json, and from `imports` in " +
    "package.json. Imports that use a package name are not checked. The fix changes " +
    "how an import is written, but never which file it imports.",
  paths: "optional",
  importScope: allSelectedFiles,
  byImporter: true,
  options: {
    style: described(
      "`relative` requires relative paths everywhere. `alias` requires an " +
        "alias between modules, and a relative path within a module.",
      v.optional(v.picklist(["relative", "alias"])),
    ),
    modules: described(
      "For `style: alias`, the folders that count as modules. Without this option, " +
        "every import that would start with `../` must use an alias.",
      v.optional(folderGlobs),
    ),
    extensions: described(
      "Whether imports of JavaScript and TypeScript files include the extension. A " +
        "TypeScript file is imported with the extension of its output, such as `.js`.",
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

/** `./chart.js` does not count as having an extension if it resolves to `chart.js.ts` or `chart.js/index.ts`. */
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
      message: `\`${specifier}\` should use an alias, but no alias covers ${to}`,
      help: "Add an alias to `paths` in tsconfig.json, or to `imports` in package.json.",
    };
  }
  // Sometimes the extension cannot change: an alias may name one exact file, `.mjs` always needs its extension,
  // and so does `a.js` next to `a.ts`.
  if (better === undefined || (!wanted.base && hasExtension(better, to) !== wanted.extension))
    return undefined;
  const problem = wanted.base
    ? { relative: "be relative", alias: "use an alias" }[wanted.base]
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
