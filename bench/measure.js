import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { home } from "./home.js";
import { verdict } from "./verdict.js";

const TIME = "/usr/bin/time";

export const env = {
  ...process.env,
  // Extra certificates add as much to the start of Node as a small check takes.
  NODE_EXTRA_CA_CERTS: undefined,
  NO_COLOR: "1",
  DO_NOT_TRACK: "1",
  REV_DEP_TELEMETRY_OFF: "true",
  FALLOW_TELEMETRY_DISABLED: "1",
  FALLOW_UPDATE_CHECK: "off",
};

function execute({ label, cwd, prepare, verify }, [program, ...args]) {
  prepare?.();
  const start = performance.now();
  const result = spawnSync(program, args, { cwd, env, encoding: "utf8", maxBuffer: Infinity });
  const seconds = (performance.now() - start) / 1000;
  if (result.error) throw result.error;
  try {
    verify(result);
  } catch (cause) {
    throw new Error(`${label} did not do the work: ${cause.message}\n${result.stderr.slice(0, 1000)}`, {
      cause,
    });
  }
  return seconds;
}

/** An untimed run, which also fills the file cache. Gives the peak memory in MiB, where `time` is there to tell. */
function warmUp(side) {
  if (!existsSync(TIME)) return void execute(side, side.command);
  const report = join(home, `memory-${process.pid}.txt`);
  const isLinux = process.platform === "linux";
  execute(side, [TIME, ...(isLinux ? ["-f", "%M maximum resident"] : ["-l"]), "-o", report, ...side.command]);
  const [, peak] = /(\d+)\s+maximum resident/.exec(readFileSync(report, "utf8"));
  rmSync(report);
  return Number(peak) / (isLinux ? 2 ** 10 : 2 ** 20);
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * How much later this Node starts than the one in ESPALIER_BENCH_START_LIKE. The builds from nodejs.org have a start-up
 * snapshot. Some others lack it, which adds a constant time that is none of espalier's.
 */
function lateStart() {
  const other = process.env.ESPALIER_BENCH_START_LIKE;
  if (!other) return 0;
  const start = (node) => execute({ label: node, verify() {} }, [node, "-e", "0"]);
  return Math.max(0, median(Array.from({ length: 7 }, () => start(process.execPath) - start(other))));
}

/** Runs the sides in turn, so that a change in the machine's load falls on both. The ratio is the median of the pairs'. */
export function compare(ours, theirs, rounds) {
  const [ourMemory, theirMemory] = [ours, theirs].map(warmUp);
  const late = lateStart();
  const time = (side) => execute(side, side.command) - (side.command[0] === process.execPath ? late : 0);
  const pairs = Array.from({ length: rounds }, () => [ours, theirs].map(time));
  const ratios = pairs.map(([a, b]) => a / b);
  return {
    ours: { label: ours.label, seconds: median(pairs.map(([a]) => a)), memory: ourMemory },
    theirs: { label: theirs.label, seconds: median(pairs.map(([, b]) => b)), memory: theirMemory },
    ratio: median(ratios),
    range: [Math.min(...ratios), Math.max(...ratios)],
  };
}

export function describeSide({ label, seconds, memory }) {
  return `${label} ${seconds.toFixed(3)} s${memory ? `, ${Math.round(memory)} MiB` : ""}`;
}

/** Prints the ratio of each `{ name, ours, theirs }`, and judges their median. */
export function compareEach(pairs, rounds, { memoryGoal, ...bounds }) {
  const ratios = pairs.map(({ name, ...sides }) => {
    const { ours, theirs, ratio } = compare(sides.ours, sides.theirs, rounds);
    const tooLarge = ours.memory > memoryGoal ? `; above the goal of ${memoryGoal} MiB` : "";
    console.log(
      `  ${name}: ${ratio.toFixed(2)}x (${describeSide(ours)}; ${describeSide(theirs)}${tooLarge})`,
    );
    return ratio;
  });
  const { text, isMet } = verdict(median(ratios), bounds);
  return {
    summary: `${median(ratios).toFixed(2)}x, the median of ${ratios.length}${text && ` (${text})`}`,
    isMet,
  };
}
