import { parseDocument } from "yaml";
import { toList } from "../support/collections.ts";
import { createNode, printYaml } from "../support/documents/write.ts";
import { checkWorkspace } from "./check.ts";
import type { Workspace } from "./workspace.ts";

/**
 * The text for a new config in the root. If the rules would report the config file itself, it is added to
 * `ignore`.
 */
export async function acceptedByItsRules(workspace: Workspace, name: string, text: string): Promise<string> {
  // No import points to a config, and checking imports is most of the work of a check.
  const rules = workspace.rules.filter(({ kind }) => !kind.judgesImports);
  const count = async (project: Workspace["project"]): Promise<number> => {
    const options = { paths: [name], baseline: false, runCode: false };
    const { outcomes } = await checkWorkspace({ ...workspace, rules, project }, options);
    return outcomes.flatMap(({ findings }) => findings).length;
  };
  const { project } = workspace;
  const written = project.withChanges([{ type: "create", path: name, content: text }]);
  if ((await count(written)) <= (await count(project))) return text;

  const document = parseDocument(text, { merge: true });
  const { ignore } = document.toJS() as { ignore?: string | string[] | null };
  document.set("ignore", createNode(document, [...toList(ignore ?? []), `/${name}`]));
  return printYaml(document);
}
