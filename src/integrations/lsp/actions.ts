import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type Range,
  type TextDocumentEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { ownConfigOf } from "../../fix/own-config.ts";
import { planChanges } from "../../fix/plan.ts";
import type { Project } from "../../model/project/project.ts";
import type { Fix } from "../../kind/finding.ts";
import { UserError } from "../../support/errors.ts";
import { LineIndex } from "../../support/positions.ts";
import { type Problem, toDiagnostic } from "./problems.ts";
import type { View } from "./session.ts";
import { type Insertion, suppressionOf } from "./suppression.ts";
import { documentEdit, fileSteps, positionAt, textSteps, toWorkspaceEdit } from "./workspace-edit.ts";

/** Identifies a fix, so that it can be found again when the client asks for its edit. */
export interface FixTicket {
  uri: string;
  rule: string;
  line: number | undefined;
  message: string;
}

type Repair = Exclude<Fix, { declined: string }>;

/** The quick fixes and suppressions for the findings that touch a range's lines. */
export async function codeActions(
  view: View,
  uri: string,
  range: Range,
  client: ClientCapabilities,
): Promise<CodeAction[]> {
  const project = view.workspace?.project;
  const path = view.pathOf(uri);
  if (!project) return [];
  const fixes: CodeAction[] = [];
  const suppressions: CodeAction[] = [];
  for (const problem of view.problems.get(path) ?? []) {
    const { line = 1, end } = problem;
    if (line - 1 > range.end.line || (end?.line ?? line) - 1 < range.start.line) continue;
    const common = {
      kind: CodeActionKind.QuickFix,
      diagnostics: [toDiagnostic(problem, view.documents.get(path)?.document)],
    };
    const fix = await fixAction(view, project, problem, client);
    if (fix) fixes.push({ ...common, ...fix });
    suppressions.push(
      ...suppressActions(view, project, problem, client).map((action) => ({ ...common, ...action })),
    );
  }
  return [...fixes, ...suppressions];
}

/** Undefined if the view has no such finding. */
export async function resolveFix(
  view: View,
  ticket: FixTicket,
  client: ClientCapabilities,
): Promise<WorkspaceEdit | undefined> {
  const problem = view.problems
    .get(view.pathOf(ticket.uri))
    ?.find(
      ({ cause, line, message }) =>
        cause?.rule.id === ticket.rule && line === ticket.line && message === ticket.message,
    );
  const fix = await problem?.cause?.finding.fix?.();
  return fix && !("declined" in fix) ? editOf(view, view.workspace!.project, fix, client) : undefined;
}

async function fixAction(
  view: View,
  project: Project,
  problem: Problem,
  client: ClientCapabilities,
): Promise<CodeAction | undefined> {
  const { cause, path, line, message } = problem;
  if (!cause?.finding.fix) return undefined;
  const { resolveSupport, dataSupport, disabledSupport } = client.textDocument?.codeAction ?? {};
  const refuse = (reason: string): CodeAction | undefined =>
    disabledSupport ? { title: `Fix ${cause.rule.id}`, disabled: { reason } } : undefined;
  try {
    const fix = await cause.finding.fix();
    if ("declined" in fix) return refuse(fix.declined);
    const action = {
      title: fix.unsafe ? `${fix.description} (may change behaviour)` : fix.description,
      isPreferred: !fix.unsafe,
    };
    // Planning a move resolves every import again, which is too slow to do on every cursor movement.
    if (
      dataSupport &&
      resolveSupport?.properties.includes("edit") &&
      fix.changes.some(({ type }) => type !== "edit")
    ) {
      return {
        ...action,
        data: { uri: view.uriOf(path), rule: cause.rule.id, line, message } satisfies FixTicket,
      };
    }
    return { ...action, edit: await editOf(view, project, fix, client) };
  } catch (error) {
    if (error instanceof UserError) return refuse(error.problem);
    throw error;
  }
}

async function editOf(
  view: View,
  project: Project,
  { changes, unsafe }: Repair,
  client: ClientCapabilities,
): Promise<WorkspaceEdit> {
  const ownConfig = view.workspace && ownConfigOf(view.workspace);
  const plan = await planChanges(project, changes, { ownConfig, safeOnly: !unsafe });
  const texts = textSteps(view, plan);
  const files = fileSteps(view, project, [...changes, ...plan.companions]);
  if (files.length === 0) return toWorkspaceEdit(texts, client);
  const supported = client.workspace?.workspaceEdit?.resourceOperations ?? [];
  for (const step of files) {
    if ("kind" in step && !supported.includes(step.kind)) {
      throw new UserError(
        `this editor does not let a language server ${step.kind} a file: run \`espalier fix\``,
      );
    }
  }
  view.offeredMoves.offer([...changes.filter((change) => change.type === "move"), ...plan.companions], plan);
  return { documentChanges: [...texts, ...files] };
}

function suppressActions(
  view: View,
  project: Project,
  { path, cause }: Problem,
  client: ClientCapabilities,
): CodeAction[] {
  const text = cause?.finding.path === path ? project.text(path) : undefined;
  if (!cause || text === undefined) return [];
  const { rule, finding } = cause;
  return [...new Set([finding.line, undefined])].flatMap((line) => {
    const insertion = suppressionOf(path, text, rule.id, line);
    if (!insertion) return [];
    const edit = insertionEdit(insertion, new LineIndex(text), client);
    const title = `Suppress ${rule.id} ${line === undefined ? "in this file" : "on this line"}, with a reason`;
    return [{ title, edit: toWorkspaceEdit([documentEdit(view, path, [edit])], client) }];
  });
}

/**
 * The reason is left empty, so a notice reports it until the user writes one. A snippet puts the cursor there.
 */
function insertionEdit(
  { offset, before, after }: Insertion,
  lines: LineIndex,
  client: ClientCapabilities,
): TextDocumentEdit["edits"][number] {
  const range = { start: positionAt(lines, offset), end: positionAt(lines, offset) };
  const { snippetEditSupport, documentChanges } = client.workspace?.workspaceEdit ?? {};
  if (after === undefined || !snippetEditSupport || !documentChanges)
    return { range, newText: before + (after ?? "") };
  const literal = (text: string): string => text.replace(/[$}\\]/g, "\\$&");
  return { range, snippet: { kind: "snippet", value: `${literal(before)}$0${literal(after)}` } };
}
