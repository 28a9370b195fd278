import { currentBranch } from "../model/project/git.ts";
import type { Derivation, Project } from "../model/project/project.ts";
import { getOrCreate } from "../support/collections.ts";
import { decode } from "../support/encoding.ts";
import { describeError, errorCode } from "../support/errors.ts";
import { matchGlobs } from "../support/patterns/glob.ts";
import { Place } from "../support/documents/place.ts";
import { unsupportedFormatIn } from "../compat/alint/unsupported.ts";
import type { Fact } from "./schema.ts";

const PROGRAM_TIMEOUT_SECONDS = 60;

export function factKind(fact: Fact): string {
  return Object.keys(fact).find((key) => key !== "id")!;
}

/**
 * Cached until the file list changes, so that a keystroke in an editor does not scan the tree for each fact.
 */
const matchesByGlobs: Derivation<Map<string, string[]>> = {
  compute: () => new Map(),
  update: (previous, _project, { treeChanged }) => (treeChanged ? new Map<string, string[]>() : previous),
};

export async function evaluateFact(
  fact: Fact,
  project: Project,
): Promise<boolean | number | string | undefined> {
  const matching = (globs: string[]): string[] =>
    getOrCreate(project.derive(matchesByGlobs), globs.join("\0"), () =>
      project.tree.files.filter(matchGlobs(globs)),
    );
  if (fact.any_file_exists) return matching(fact.any_file_exists).length > 0;
  if (fact.count_files) return matching(fact.count_files).length;
  if (fact.all_files_exist) {
    const exclusions = fact.all_files_exist.filter((glob) => glob.startsWith("!"));
    const wanted = fact.all_files_exist.filter((glob) => !glob.startsWith("!"));
    return wanted.every((glob) => matching([glob, ...exclusions]).length > 0);
  }
  if (fact.file_content_matches) {
    const { paths, pattern, extract } = fact.file_content_matches;
    if (extract) return matchesValues(fact, matching(paths), project);
    return matching(paths).some((path) => {
      const bytes = project.borrow(path);
      return bytes !== undefined && pattern.test(decode(bytes));
    });
  }
  return fact.custom ? outputOf(fact.id, fact.custom.argv, project) : (currentBranch(project.root) ?? "");
}

/** Returns undefined, like a skipped fact, if espalier cannot read the file format. */
async function matchesValues({ id, file_content_matches }: Fact, paths: string[], project: Project) {
  const { pattern, extract: option } = file_content_matches!;
  const format = unsupportedFormatIn(file_content_matches);
  if (format) {
    const message = `the rules that need the fact \`${id}\` are skipped, since espalier cannot read ${format} files`;
    project.notice({ message });
    return undefined;
  }
  const { compileExtract } = await import("../kind/extract.ts");
  const extract = await compileExtract(option!, Place.named(`the fact \`${id}\``));
  return paths.some((path) => {
    const { values, computed, problems } = extract(project, path);
    for (const { line, message } of problems) project.notice({ path, line, message: `${id}: ${message}` });
    return [...values, ...computed].some(({ text }) => pattern.test(text));
  });
}

async function outputOf(id: string, [program, ...args]: string[], project: Project): Promise<string> {
  const { spawnSync } = await import("node:child_process");
  const { error, status, signal, stdout } = spawnSync(program!, args, {
    cwd: project.root,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "ignore"],
    timeout: PROGRAM_TIMEOUT_SECONDS * 1000,
    killSignal: "SIGKILL",
  });
  if (status === 0) return stdout.trimEnd();
  let reason = error ? `could not be run: ${describeError(error)}` : `exited with ${status ?? signal}`;
  if (errorCode(error) === "ETIMEDOUT") reason = `did not end within ${PROGRAM_TIMEOUT_SECONDS} seconds`;
  project.notice({ message: `the fact \`${id}\` is empty, since \`${program}\` ${reason}` });
  return "";
}
