import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

/** Where corpora and peers are kept between runs. */
export const home = resolve(process.env.ESPALIER_BENCH_HOME ?? join(tmpdir(), "espalier-bench"));

/** Fills a folder under `home` unless it is there. An interrupted attempt leaves nothing that looks finished. */
export function once(name, fill) {
  const folder = join(home, name);
  if (existsSync(folder)) return folder;
  console.error(`Preparing ${folder}`);
  const draft = `${folder}.partial`;
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft, { recursive: true });
  fill(draft);
  mkdirSync(dirname(folder), { recursive: true });
  renameSync(draft, folder);
  return folder;
}

export function run(cwd, program, ...args) {
  return execFileSync(program, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();
}
