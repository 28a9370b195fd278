import { checkWorkspace } from "../engine/check.ts";
import type { Workspace } from "../engine/workspace.ts";
import type { Change } from "../model/project/change.ts";
import type { Notice } from "../model/project/notice.ts";
import { UserError } from "../support/errors.ts";
import { childPath, dirname } from "../support/paths.ts";

export interface Scaffold {
  changes: Change[];
  notices: Notice[];
}

const pathOf = (change: Change): string => (change.type === "move" ? change.to : change.path);

/**
 * Checks the project with the planned changes applied. Throws if a rule about names or structure would report an
 * error. Other findings, such as a new file that nothing imports yet, become notices. An empty folder gets a
 * `.gitkeep` if the rules allow that.
 */
export async function reviewScaffold(
  workspace: Workspace,
  changes: Change[],
  notices: Notice[],
): Promise<Scaffold> {
  if (changes.length === 0) return { changes, notices };
  const occupied = new Set(changes.map((change) => dirname(pathOf(change))));
  const keepers = changes
    .filter((change) => change.type === "mkdir" && !occupied.has(change.path))
    .map((change): Change => ({ type: "create", path: childPath(pathOf(change), ".gitkeep"), content: "" }));

  let planned = [...changes, ...keepers];
  let findings = await findingsIn(workspace, planned);
  const faulted = new Set(findings.map(({ path }) => path));
  const welcome = keepers.filter((keeper) => !faulted.has(pathOf(keeper)));
  if (welcome.length < keepers.length)
    findings = await findingsIn(workspace, (planned = [...changes, ...welcome]));

  const refusal = findings.find(({ isFatal }) => isFatal);
  if (refusal) {
    const { id, path, message, help } = refusal;
    throw new UserError(`nothing was created, because ${path} would break the rule \`${id}\`: ${message}`, {
      help,
    });
  }
  const warnings = findings.map(({ id, path, message }) => ({
    path,
    message: `${id} will report: ${message}`,
  }));
  return { changes: planned, notices: [...notices, ...warnings] };
}

async function findingsIn(workspace: Workspace, changes: Change[]) {
  const paths = new Set(changes.map(pathOf));
  const project = workspace.project.withChanges(changes);
  const { outcomes } = await checkWorkspace({ ...workspace, project }, { runCode: false, baseline: false });
  return outcomes.flatMap(({ rule, findings }) => {
    return findings.flatMap(({ path, message, help, level = rule.level }) =>
      path !== undefined && paths.has(path)
        ? [{ id: rule.id, path, message, help, isFatal: rule.kind.judgesNames === true && level === "error" }]
        : [],
    );
  });
}
