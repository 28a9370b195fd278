#!/usr/bin/env node
// Compiling the bundle takes longer than checking a small project. So this loads the chunks itself, and keeps
// V8's compiled form of each beside them. Where that folder is read-only, it is merely slower.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

const ENTRY = "./bin.cjs";

const compiledFolder = `${__dirname}/compiled-${process.versions.v8}-${process.arch}`;
const modules = new Map<string, { exports: unknown }>();
const uncached = new Map<string, Script>();

function load(id: string): unknown {
  if (!id.startsWith("./")) return require(id);
  let module = modules.get(id);
  if (!module) {
    modules.set(id, (module = { exports: {} }));
    const filename = __dirname + id.slice(1);
    // V8 checks only the length of the source, so a chunk must be named after its content to be kept.
    const isKept = id !== ENTRY;
    const cachedData = isKept ? readCompiled(id) : undefined;
    const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, "utf8")}\n})`;
    const script = new Script(source, { filename, cachedData });
    if (isKept && !cachedData) uncached.set(id, script);
    script.runInThisContext()(module.exports, load, module, filename, __dirname);
  }
  return module.exports;
}

function readCompiled(id: string): Buffer | undefined {
  try {
    return readFileSync(`${compiledFolder}/${id}`);
  } catch {
    return undefined;
  }
}

// At the exit, so that the functions which were compiled on first call are in it too.
process.on("exit", () => {
  try {
    if (uncached.size > 0) mkdirSync(compiledFolder, { recursive: true });
    for (const [id, script] of uncached) {
      const file = `${compiledFolder}/${id}`;
      writeFileSync(`${file}.${process.pid}`, script.createCachedData());
      renameSync(`${file}.${process.pid}`, file);
    }
  } catch {
    // The next run compiles again.
  }
});

load(ENTRY);
