// Compiles the lexer from AssemblyScript to dist/lexer.wasm. That takes some seconds, so the result is kept for as
// long as its sources stay the same.
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const entry = fileURLToPath(
  new URL("../src/model/languages/javascript/read/lexer/assembly/index.ts", import.meta.url),
);
const folder = dirname(entry);

const inputs = [
  ...readdirSync(folder)
    .filter((name) => name.endsWith(".ts"))
    .map((name) => join(folder, name)),
  join(folder, "../settings.ts"),
  join(root, "src/model/languages/fact-layout.ts"),
  fileURLToPath(import.meta.url),
  fileURLToPath(import.meta.resolve("assemblyscript/package.json")),
];

// The lexer manages its own memory, and imports nothing: a failure is a trap.
const options = [
  "-O3",
  "--runtime",
  "stub",
  "--noAssert",
  "--use",
  "abort=",
  "--uncheckedBehavior",
  "always",
];

async function compileTo(file) {
  const { main } = await import("assemblyscript/asc");
  mkdirSync(dirname(file), { recursive: true });
  // An interrupted build must leave no half of a file under the final name.
  const unfinished = `${file}.${process.pid}.wasm`;
  const { error } = await main([basename(entry), "--baseDir", folder, "--outFile", unfinished, ...options], {
    stderr: process.stderr,
  });
  if (error) throw error;
  renameSync(unfinished, file);
}

const hash = createHash("sha256");
for (const input of inputs) hash.update(readFileSync(input));
const cached = join(root, `node_modules/.cache/espalier/lexer-${hash.digest("hex").slice(0, 16)}.wasm`);
if (!existsSync(cached)) await compileTo(cached);
copyFileSync(cached, join(root, "dist/lexer.wasm"));
