// Generated projects for property tests: aliases, cycles, equal basenames and every form of reference.
import { posix } from "node:path";
import fc from "fast-check";
import { importGraph } from "../../src/model/graph/graph.ts";
import { locate } from "../../src/model/languages/paths/locate.ts";
import { pathsOf } from "../../src/model/languages/paths/readers.ts";
import { Project } from "../../src/model/project/project.ts";

export const FOLDERS = ["src", "src/a", "src/b", "src/a/util", "src/b/[id]", "src/my café", "lib"];
const NAMES = ["index", "util", "view", "main", "a"];
const EXTENSIONS = [".ts", ".tsx", ".js"];

const FORMS = [
  (specifier, n) => `import a${n} from "${specifier}";`,
  (specifier) => `import '${specifier}'`,
  (specifier, n) => `export { b${n} } from '${specifier}';`,
  (specifier) => `export * from "${specifier}";`,
  (specifier, n) => `const c${n} = require("${specifier}");`,
  (specifier, n) => `export const d${n} = ["/*", () => import(/* lazy */ \`${specifier}\`), "x"];`,
  (specifier) => `vi.mock("${specifier}", () => ({}));`,
  (specifier, n) => `/** @type {import("${specifier}").T} */ let e${n};`,
];

const ENCODINGS = [
  (text) => text,
  (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
];

export const sourcePath = fc
  .tuple(fc.constantFrom(...FOLDERS), fc.constantFrom(...NAMES), fc.constantFrom(...EXTENSIONS))
  .map(([folder, name, extension]) => `${folder}/${name}${extension}`);

const link = fc.record({
  from: fc.nat(),
  to: fc.nat(),
  form: fc.constantFrom(...FORMS),
  alias: fc.boolean(),
  ending: fc.constantFrom("bare", "js", "folder"),
});

/** Gives `{ files, sources }`: a tree for `makeTree`, and the paths of its source files. */
export const generatedProject = fc
  .record({
    sources: fc.uniqueArray(sourcePath, { minLength: 2, maxLength: 12, selector: withoutExtension }),
    links: fc.array(link, { minLength: 1, maxLength: 24, size: "max" }),
    encodings: fc.array(fc.constantFrom(...ENCODINGS), { minLength: 1, maxLength: 4 }),
  })
  .map(({ sources, links, encodings }) => {
    const files = { "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./src/*"] } } } };
    for (const [index, path] of sources.entries()) {
      const lines = links
        .filter(({ from, to }) => from % sources.length === index && to % sources.length !== index)
        .map((each, n) => each.form(specifierOf(path, sources[each.to % sources.length], each), n));
      const text = [...lines, `export default ${JSON.stringify(`./${path}`)};`, ""].join("\n");
      files[path] = encodings[index % encodings.length](text);
    }
    return { files, sources };
  });

/** Every reference between files on disk as `from -> to`, sorted, after putting both ends through `rename`. */
export function edgesOf(root, rename = (path) => path) {
  const project = new Project(root);
  const graph = importGraph(project);
  const targetsOf = (file) => [
    ...graph.importsOf(file).map(({ to }) => to),
    ...referencedFiles(project, file),
  ];
  return graph.files
    .flatMap((file) => targetsOf(file).map((to) => `${rename(file)} -> ${to && rename(to)}`))
    .sort();
}

function withoutExtension(path) {
  return path.replace(/\.\w+$/, "");
}

function specifierOf(from, to, { alias, ending }) {
  const bare = withoutExtension(to);
  const asFolder = ending === "folder" && bare.endsWith("/index") && bare !== "src/index";
  const path = asFolder ? posix.dirname(bare) : ending === "js" ? `${bare}.js` : bare;
  if (alias && to.startsWith("src/")) return `@/${path.slice("src/".length)}`;
  const way = posix.join(posix.relative(posix.dirname(from), posix.dirname(path)), posix.basename(path));
  return way.startsWith("../") ? way : `./${way}`;
}

/** The files that one file names other than by importing them: mocks, URLs, stylesheets, assets. */
function referencedFiles(project, path) {
  const targets = pathsOf(project, path).references.flatMap((reference) => {
    const { to } = locate(project, path, reference);
    return to ?? [];
  });
  return [...new Set(targets)];
}
