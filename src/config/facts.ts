import type { Project } from "../project/project.ts";
import { decode } from "../support/encoding.ts";
import { describeError, errorCode } from "../support/errors.ts";
import { matchGlobs } from "../support/glob.ts";
import type { Fact } from "./schema.ts";

const PROGRAM_TIMEOUT_SECONDS = 60;

export function factKind(fact: Fact): string {
  return Object.keys(fact).find((key) => key !== "id")!;
}

export async function evaluateFact(fact: Fact, project: Project): Promise<boolean | number | string> {
  const { files } = project.tree;
  if (fact.any_file_exists) return files.some(matchGlobs(fact.any_file_exists));
  if (fact.count_files) return files.filter(matchGlobs(fact.count_files)).length;
  if (fact.all_files_exist) {
    const exclusions = fact.all_files_exist.filter((glob) => glob.startsWith("!"));
    const wanted = fact.all_files_exist.filter((glob) => !glob.startsWith("!"));
    return wanted.every((glob) => files.some(matchGlobs([glob, ...exclusions])));
  }
  if (fact.file_content_matches) {
    const { paths, pattern } = fact.file_content_matches;
    return files.filter(matchGlobs(paths)).some((path) => {
      const bytes = project.borrow(path);
      return bytes !== undefined && pattern.test(decode(bytes));
    });
  }
  return fact.custom ? outputOf(fact.id, fact.custom.argv, project) : currentBranch(project.root);
}

async function currentBranch(root: string): Promise<string> {
  const { git } = await import("../project/git.ts");
  const head = git(root, ["symbolic-ref", "--quiet", "HEAD"]);
  return head.ok ? head.output.trim().replace(/^refs\/heads\//, "") : "";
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
  let reason = error ? `could not be run: ${describeError(error)}` : `ended with ${status ?? signal}`;
  if (errorCode(error) === "ETIMEDOUT") reason = `did not end within ${PROGRAM_TIMEOUT_SECONDS} seconds`;
  project.notice({ message: `the fact \`${id}\` is empty, since \`${program}\` ${reason}` });
  return "";
}
