// Loaded before the command with `node --require`. It counts what the run does, and writes the counts to a file at exit.
const fs = require("node:fs");

const { writeFileSync } = fs;
const root = process.cwd();
const counts = { opens: 0, stats: 0, listings: 0, parses: 0 };

const COUNTED = {
  openSync: "opens",
  readFileSync: "opens",
  statSync: "stats",
  lstatSync: "stats",
  existsSync: "stats",
  readdirSync: "listings",
};
let depth = 0;
for (const [name, count] of Object.entries(COUNTED)) {
  const original = fs[name];
  fs[name] = (path, ...rest) => {
    // `readFileSync` may call `openSync`.
    if (depth === 0 && String(path).startsWith(root)) counts[count]++;
    depth++;
    try {
      return original(path, ...rest);
    } finally {
      depth--;
    }
  };
}

// The parser's exports cannot be replaced, so the command gets a copy of them.
const loadScript = require.extensions[".js"];
require.extensions[".js"] = (module, file) => {
  loadScript(module, file);
  if (!file.endsWith("oxc-parser.cjs")) return;
  const parser = module.exports;
  module.exports = { ...parser, parseSync: (...args) => (counts.parses++, parser.parseSync(...args)) };
};

// Files that were written just now are never cached.
const { now } = Date;
Date.now = () => now() + 60_000;

process.on("exit", () => {
  const chunks = Object.keys(require.cache).filter((file) => /[\\/]dist[\\/].+\.cjs$/.test(file));
  const kilobytes = Math.round(chunks.reduce((sum, file) => sum + fs.statSync(file).size, 0) / 1000);
  writeFileSync(process.env.COUNTS_FILE, JSON.stringify({ ...counts, chunks: chunks.length, kilobytes }));
});
