import { commands, type ExtensionContext, type Uri, window, workspace } from "vscode";
import { Commands } from "./commands.ts";
import { moveDeclaration } from "./move-declaration.ts";
import { Server } from "./server.ts";

/** A package install, which may change the version of espalier, ends by writing one of these files. */
const LOCK_FILES = "**/{package-lock.json,pnpm-lock.yaml,yarn.lock,bun.lock}";

let running: Server | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel("espalier", { log: true });
  const server = (running = new Server(context, log));
  const actions = new Commands(context, log);
  const update = (): Promise<void> => server.update().catch(showError);
  const command = (name: string, action: (target?: Uri) => Promise<void>) =>
    commands.registerCommand(`espalier.${name}`, (target?: Uri) => action(target).catch(showError));
  const lockFiles = workspace.createFileSystemWatcher(LOCK_FILES);

  context.subscriptions.push(
    log,
    command("init", () => actions.init()),
    command("why", (target) => actions.why(target)),
    command("graph", () => actions.graph()),
    command("moveDeclaration", () => moveDeclaration(server.client)),
    command("restart", () => server.stop().then(update)),
    lockFiles,
    lockFiles.onDidCreate(update),
    lockFiles.onDidChange(update),
    workspace.onDidGrantWorkspaceTrust(update),
    workspace.onDidChangeWorkspaceFolders(update),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("espalier") && update()),
  );
  await commands.executeCommand("setContext", "espalier.active", true);
  await update();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

function showError(error: unknown): void {
  void window.showErrorMessage(`espalier: ${error instanceof Error ? error.message : String(error)}`);
}
