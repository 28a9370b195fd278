import { dirname } from "node:path";
import {
  type ExtensionContext,
  type LogOutputChannel,
  ProgressLocation,
  Uri,
  ViewColumn,
  window,
  workspace,
  type WorkspaceFolder,
} from "vscode";
import { findProgram, run } from "./program.ts";

const REPORT_SCHEME = "espalier";

/** The commands that run espalier once and show what it prints. */
export class Commands {
  readonly #context: ExtensionContext;
  readonly #log: LogOutputChannel;
  /** By URI, for as long as each is open. */
  readonly #reports = new Map<string, string>();
  #reportCount = 0;

  constructor(context: ExtensionContext, log: LogOutputChannel) {
    this.#context = context;
    this.#log = log;
    context.subscriptions.push(
      workspace.registerTextDocumentContentProvider(REPORT_SCHEME, {
        provideTextDocumentContent: (uri) => this.#reports.get(uri.toString()),
      }),
      workspace.onDidCloseTextDocument(({ uri }) => this.#reports.delete(uri.toString())),
    );
  }

  async init(): Promise<void> {
    const folder = await chooseFolder();
    if (!folder) return;
    const account = await this.#run(folder.uri.fsPath, "init");
    await window.showTextDocument(Uri.joinPath(folder.uri, "espalier.yml"), { preview: false });
    await this.#showReport("espalier init", account);
  }

  /** The explorer's menu passes what was clicked. */
  async why(target = window.activeTextEditor?.document.uri): Promise<void> {
    if (target?.scheme !== "file") throw new Error("open a file first, then run this command");
    const isRoot = workspace.getWorkspaceFolder(target)?.uri.fsPath === target.fsPath;
    // Run in the file's folder, so that the search finds the config that applies to the file.
    const answer = await this.#run(isRoot ? target.fsPath : dirname(target.fsPath), "why", target.fsPath);
    await this.#showReport(`why ${target.path.split("/").at(-1)}`, answer);
  }

  async graph(): Promise<void> {
    const folder = await chooseFolder();
    if (!folder) return;
    const page = await this.#run(folder.uri.fsPath, "graph", "--format=html");
    const panel = window.createWebviewPanel(
      "espalier.graph",
      `Imports of ${folder.name}`,
      ViewColumn.Active,
      {
        enableScripts: true,
        localResourceRoots: [],
        retainContextWhenHidden: true,
      },
    );
    panel.webview.html = page;
  }

  async #run(cwd: string, ...args: string[]): Promise<string> {
    const { stdout, stderr } = await window.withProgress(
      { location: ProgressLocation.Window, title: `espalier ${args[0]}` },
      () => run(findProgram(this.#context), cwd, args),
    );
    if (stderr !== "") {
      this.#log.warn(stderr.trim());
      this.#log.show(true);
    }
    return stdout;
  }

  /** Shows text in a read-only tab. Each tab gets its own URI, or VS Code would show cached text. */
  async #showReport(title: string, text: string): Promise<void> {
    const uri = Uri.from({ scheme: REPORT_SCHEME, path: `${title}.txt`, query: String(this.#reportCount++) });
    this.#reports.set(uri.toString(), text);
    await window.showTextDocument(uri, { viewColumn: ViewColumn.Beside, preserveFocus: true });
  }
}

/** The folder of the active file, or the only one, or the user's pick. Undefined if the user cancels. */
async function chooseFolder(): Promise<WorkspaceFolder | undefined> {
  const folders = workspace.workspaceFolders ?? [];
  if (folders.length === 0) throw new Error("open a folder first");
  const active =
    window.activeTextEditor && workspace.getWorkspaceFolder(window.activeTextEditor.document.uri);
  return active ?? (folders.length === 1 ? folders[0] : await window.showWorkspaceFolderPick());
}
