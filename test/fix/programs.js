// Generates small programs of ES modules, and runs them in Node. A refactoring must not change what they print.
import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { makeTree } from "../helpers.js";

/** Few names, so that the names of different files clash. `escape` is also a global. */
const NAMES = ["alpha", "beta", "gamma", "delta", "item", "escape", "count", "next", "Shape", "Base"];
const FILES = ["src/a.js", "src/b.js", "src/lib/c.js", "src/lib/d.js"];
const BARREL = "src/index.js";

const declaration = fc.record({
  file: fc.nat(FILES.length - 1),
  name: fc.constantFrom(...NAMES),
  sort: fc.constantFrom("function", "function", "arrow", "value", "value", "class", "counter", "pair"),
  exported: fc.constantFrom("inline", "inline", "inline", "list", "alias", "default", "private", "private"),
  extra: fc.constantFrom("", "", "", "", "", "comment", "completion", "statement", "bare"),
  uses: fc.array(
    fc.record({ index: fc.nat(), by: fc.constantFrom("name", "name", "alias", "namespace", "barrel") }),
    { maxLength: 3 },
  ),
});

/**
 * Gives `{ files, declarations }`, where each declaration is `{ file, name }`. `src/main.js` prints every export.
 * A declaration uses only earlier ones. Without `cycles`, the files also import only earlier files.
 */
export function programs({ cycles = false } = {}) {
  return fc
    .record({ wishes: fc.array(declaration, { minLength: 5, maxLength: 14 }), semicolons: fc.boolean() })
    .map(({ wishes, semicolons }) =>
      write(cycles ? wishes : wishes.toSorted((a, b) => a.file - b.file), { cycles, semicolons }),
    );
}

function write(wishes, { cycles, semicolons }) {
  const modules = new Map();
  const all = [];
  for (const wish of wishes) {
    const file = FILES[wish.file];
    if (!modules.has(file)) modules.set(file, { file, imports: new Set(), body: [], names: new Set() });
    const module = modules.get(file);
    if (module.names.has(wish.name)) continue;
    module.names.add(wish.name);
    const usable = all.filter((other) => other.file === file || other.exportedAs);
    const uses =
      usable.length === 0
        ? []
        : wish.uses.map(({ index, by }) => ({ used: usable[index % usable.length], by }));
    const values = uses.map(({ used, by }) =>
      valueOf(used, nameOf(module, used, by === "barrel" && !cycles ? "name" : by)),
    );
    all.push(declare(module, wish, `${all.length}`, values));
  }
  const main = { file: "src/main.js", imports: new Set(), names: new Set() };
  const prints = all
    .filter(({ exportedAs }) => exportedAs)
    .map(
      (used, at) => `print(${valueOf(used, nameOf(main, used, ["barrel", "name", "namespace"][at % 3]))});`,
    );
  const text = (imports, body) => `${[[...imports].join("\n"), ...body].join("\n\n").trim()}\n`;
  const files = {
    "package.json": '{ "type": "module" }\n',
    [BARREL]: text([], [...all.flatMap(reExportOf), "export {};"]),
    "src/setup.js": 'globalThis.ready = "ready";\n',
    "src/main.js": text(main.imports, prints),
  };
  for (const { file, imports, body } of modules.values()) {
    const code = text(imports, [
      ...body,
      ...(body.some((each) => /^export/m.test(each)) ? [] : ["export {};"]),
    ]);
    files[file] = semicolons ? code : code.replace(/;$/gm, "");
  }
  return { files, declarations: all.map(({ file, name }) => ({ file, name })) };
}

function declare(module, { name, sort, exported, extra }, id, values) {
  if (extra === "bare") module.imports.add(`import "${specifier(module.file, "src/setup.js")}";`);
  const text = `[${[`"${id}"`, ...values, ...(extra === "bare" ? ["globalThis.ready"] : [])].join(", ")}].join()`;
  const isDefault = exported === "default" && !module.hasDefault && sort !== "pair";
  module.hasDefault ||= isDefault;
  const keyword = exported === "inline" ? "export " : "";
  const code = {
    function: `${keyword}function ${name}(item2 = 0) {\n  return ${text};\n}`,
    arrow: `${keyword}const ${name} = () => ${text};`,
    value: `${keyword}const ${name} = ${text};`,
    pair: `${keyword}const ${name} = ${text},\n  twin${id} = { ${name} };`,
    class: `${keyword}class ${name} {\n  static text = ${text};\n}`,
    counter: `let calls${id} = 0;\n${keyword}const ${name} = () => (++calls${id} > 0 ? ${text} : "");`,
  }[sort];
  const alias = exported === "alias" ? `public${id}` : name;
  const lines = [
    ...(extra === "comment" ? [`// About ${name}.`] : []),
    code,
    ...(extra === "completion" && sort !== "value" && sort !== "pair" ? [`${name}.label = "${id}";`] : []),
    ...(extra === "statement" ? [`print("loaded ${id}", typeof ${name});`] : []),
    ...(exported === "list" || exported === "alias"
      ? [`export { ${alias === name ? name : `${name} as ${alias}`} };`]
      : []),
    ...(isDefault ? [`export default ${name};`] : []),
  ];
  module.body.push(lines.join("\n"));
  const exportedAs = isDefault
    ? "default"
    : exported === "private" || exported === "default"
      ? undefined
      : alias;
  return { file: module.file, name, sort, id, exportedAs };
}

function reExportOf({ file, exportedAs, id }) {
  return exportedAs ? `export { ${exportedAs} as shared${id} } from "${specifier(BARREL, file)}";` : [];
}

/** How a module refers to a declaration. The import that this takes is added. */
function nameOf(module, { file, name, exportedAs, id }, by) {
  if (file === module.file) return name;
  const add = (clause, from = file) =>
    module.imports.add(`import ${clause} from "${specifier(module.file, from)}";`);
  if (by === "barrel") return add(`{ shared${id} }`, BARREL) && `shared${id}`;
  const namespace = `all${FILES.indexOf(file)}`;
  if (by === "namespace") return add(`* as ${namespace}`) && `${namespace}.${exportedAs}`;
  const local = by === "name" && !module.names.has(name) ? name : `used${id}`;
  module.names.add(local);
  if (exportedAs === "default") return add(local) && local;
  return add(`{ ${exportedAs === local ? local : `${exportedAs} as ${local}`} }`) && local;
}

function valueOf({ sort }, name) {
  if (sort === "value" || sort === "pair") return name;
  return `${name}${sort === "class" ? ".text" : "()"} + ${name}.label`;
}

function specifier(from, to) {
  const path = to.slice("src/".length);
  if (!from.startsWith("src/lib/")) return `./${path}`;
  return path.startsWith("lib/") ? `./${path.slice("lib/".length)}` : `../${path}`;
}

const RUNNER = `
const outputs = [];
for (let at = 0; at < Number(process.argv[2]); at++) {
  const lines = [];
  globalThis.print = (...values) => lines.push(values.join(" "));
  await import(\`./\${at}/src/main.js\`).catch((error) => lines.push(\`THROWS \${error.message}\`));
  outputs.push(lines);
}
console.log(JSON.stringify(outputs));
`;

/** The lines that each tree's `src/main.js` prints. All run in one process, since starting Node takes longest. */
export function outputsOf(trees) {
  const files = trees.flatMap((tree, at) =>
    Object.entries(tree).map(([path, text]) => [`${at}/${path}`, text]),
  );
  const cwd = makeTree({ ...Object.fromEntries(files), "run.mjs": RUNNER });
  return JSON.parse(
    execFileSync(process.execPath, ["run.mjs", `${trees.length}`], {
      cwd,
      encoding: "utf8",
      maxBuffer: Infinity,
    }),
  );
}
