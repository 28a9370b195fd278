// Usage: npm run bench -- [--rounds N] [--list] [ROW...]
//
// Each file in rows/ exports a list of rows. A row has a `name`, a `title`, and one of:
// - `sides()`, which gives `{ ours, theirs }` (see sides.js), with a `limit` for our time over theirs, and
//   optionally a `goal` (see verdict.js) and a `memoryLimit` in MiB;
// - `measure({ rounds })`, which gives `{ summary, isMet }`, for what is not a pair of processes. A row that
//   is skipped gives no `isMet`.
import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { home } from "./home.js";
import { compare, describeSide } from "./measure.js";
import { cli } from "./sides.js";
import { verdict } from "./verdict.js";

async function loadRows() {
  const folder = new URL("rows/", import.meta.url);
  const files = await Promise.all(
    readdirSync(folder)
      .sort()
      .map((file) => import(new URL(file, folder).href)),
  );
  return files.flatMap((file) => file.default);
}

async function measurePair(row, rounds) {
  const sides = await row.sides();
  const { ours, theirs, ratio, range } = compare(sides.ours, sides.theirs, rounds);
  const { text, isMet } = verdict(ratio, row);
  const bounds = row.memoryLimit ? `${text} and ${row.memoryLimit} MiB` : text;
  return {
    summary: `${ratio.toFixed(2)}x (${range.map((end) => end.toFixed(2)).join(" to ")}; ${bounds}): ${describeSide(ours)}; ${describeSide(theirs)}`,
    isMet: isMet && !(ours.memory > row.memoryLimit),
  };
}

function refuse(problem) {
  console.error(problem);
  process.exit(2);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "5" }, list: { type: "boolean" } },
});
const rounds = Number(values.rounds);
const rows = await loadRows();
const unknown = positionals.find((name) => !rows.some((row) => row.name === name));
if (unknown) refuse(`There is no row ${unknown}. Use one of: ${rows.map((row) => row.name).join(", ")}.`);
if (!Number.isInteger(rounds) || rounds < 1) refuse("--rounds takes a whole number, at least 1.");

if (values.list) {
  for (const row of rows) console.log(`${row.name.padEnd(28)}${row.title}`);
} else {
  if (!existsSync(cli)) refuse("Run `npm run build` first.");
  mkdirSync(home, { recursive: true });
  console.log(
    `Node ${process.version}, ${availableParallelism()} x ${cpus()[0]?.model}, medians of ${rounds}`,
  );
  for (const row of rows.filter(({ name }) => positionals.length === 0 || positionals.includes(name))) {
    console.log(`\n${row.name}: ${row.title}`);
    try {
      const { summary, isMet } = await (row.measure ? row.measure({ rounds }) : measurePair(row, rounds));
      console.log(`  ${isMet === undefined ? "" : isMet ? "ok     " : "WORSE  "}${summary}`);
      if (isMet === false) process.exitCode = 1;
    } catch (error) {
      console.log(`  FAILED ${error.message}`);
      process.exitCode = 1;
    }
  }
}
