import { dirname, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import {
  type ClientCapabilities,
  type CodeAction,
  type CodeActionContext,
  CodeActionKind,
  CodeActionTriggerKind,
  type Connection,
  createConnection,
  type Diagnostic,
  ErrorCodes,
  LSPErrorCodes,
  MessageType,
  type Range,
  type RenameFilesParams,
  ResponseError,
  type ServerCapabilities,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Workspace } from "../../engine/workspace.ts";
import { packageVersion } from "../../support/package-root.ts";
import { getOrCreate } from "../../support/collections.ts";
import { describeError, UserError } from "../../support/errors.ts";
import { configFolder } from "../config-folder.ts";
import { codeActions, type FixTicket, resolveFix } from "./actions.ts";
import { APPLY_COMMAND, asCommand, needsCommands } from "./commands.ts";
import { completions } from "./completion.ts";
import { MOVE_KIND, moveActions, type MoveTicket, resolveMove } from "./refactorings.ts";
import { editsForRenames } from "./rename.ts";
import { Session, type SessionHost } from "./session.ts";

const ANY_FILE = { filters: [{ scheme: "file", pattern: { glob: "**/*" } }] };

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, MOVE_KIND], resolveProvider: true },
  completionProvider: {},
  workspace: {
    workspaceFolders: { supported: true, changeNotifications: true },
    fileOperations: { willRename: ANY_FILE, didRename: ANY_FILE, didCreate: ANY_FILE, didDelete: ANY_FILE },
  },
};

/** Not a scratch buffer, a diff view or a file on another machine. */
function isFile(uri: string): boolean {
  try {
    return fileURLToPath(uri) !== "";
  } catch {
    return false;
  }
}

/** Speaks the Language Server Protocol until the client says `exit` or goes away. Then it ends the process. */
export function serve(
  input: NodeJS.ReadableStream,
  output: NodeJS.WritableStream,
  open: SessionHost["open"],
): void {
  new Server(createConnection(input, output), open).listen();
}

class Server implements SessionHost {
  readonly open: (folder: string) => Promise<Workspace>;
  readonly #connection: Connection;
  readonly #documents = new TextDocuments(TextDocument);
  /** The client's workspace folders, and the folders of configs that were found for opened files. */
  readonly #folders = new Set<string>();
  /** By folder. Of several folders in one project, only the first has a session. */
  readonly #sessions = new Map<string, Session>();
  /** By URI. Where folders overlap, a file has diagnostics from several. */
  readonly #published = new Map<string, Map<Session, Diagnostic[]>>();
  #client: ClientCapabilities = {};
  #isInitialized = false;
  #isShutDown = false;

  constructor(connection: Connection, open: SessionHost["open"]) {
    this.#connection = connection;
    this.open = open;
  }

  listen(): void {
    const connection = this.#connection;
    let folders: string[] = [];
    connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
      this.#client = capabilities;
      folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
      this.#isInitialized = true;
      const commands = needsCommands(capabilities) && {
        codeActionProvider: true,
        executeCommandProvider: { commands: [APPLY_COMMAND] },
      };
      return {
        capabilities: { ...CAPABILITIES, ...commands },
        serverInfo: { name: "espalier", version: packageVersion() },
      };
    });
    connection.onInitialized(() => {
      for (const uri of folders.filter(isFile)) this.#addSession(fileURLToPath(uri));
      if (!this.#client.workspace?.workspaceFolders) return;
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        for (const { uri } of removed) if (isFile(uri)) this.#removeSession(fileURLToPath(uri));
        for (const { uri } of added) if (isFile(uri)) this.#addSession(fileURLToPath(uri));
      });
    });
    connection.onShutdown(() => {
      this.#refuseUnlessRunning();
      this.#isShutDown = true;
      for (const session of this.#sessions.values()) session.close();
      this.#sessions.clear();
    });

    this.#followDocuments();
    connection.onCodeAction(async ({ textDocument: { uri }, range, context }) => {
      this.#refuseUnlessRunning();
      const actions = isFile(uri) ? await this.#codeActions(uri, range, context) : [];
      return needsCommands(this.#client) ? actions.map(asCommand) : actions;
    });
    connection.onExecuteCommand(async ({ command, arguments: given }) => {
      this.#refuseUnlessRunning();
      const edit = command === APPLY_COMMAND ? (given?.[0] as CodeAction | undefined)?.edit : undefined;
      if (!edit) throw new ResponseError(ErrorCodes.InvalidParams, `${command} is unknown, or has no edit`);
      await connection.workspace.applyEdit({ edit });
    });
    connection.onCodeActionResolve((action) => this.#resolve(action));
    connection.onCompletion(({ textDocument, position }) => {
      this.#refuseUnlessRunning();
      const document = this.#documents.get(textDocument.uri);
      return document ? completions(document, position) : [];
    });
    connection.workspace.onWillRenameFiles((params) => this.#willRename(params));
    connection.onRequest((method: string) => {
      this.#refuseUnlessRunning();
      return new ResponseError(ErrorCodes.MethodNotFound, `Unhandled method ${method}`);
    });
    connection.listen();
  }

  #refuseUnlessRunning(): void {
    if (!this.#isInitialized)
      throw new ResponseError(ErrorCodes.ServerNotInitialized, "the first request must be `initialize`");
    if (this.#isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, "the server has shut down");
  }

  publish(session: Session, uri: string, own: Diagnostic[], version: number | undefined): void {
    const bySession = getOrCreate(this.#published, uri, () => new Map<Session, Diagnostic[]>());
    if (own.length > 0) bySession.set(session, own);
    else bySession.delete(session);
    if (bySession.size === 0) this.#published.delete(uri);
    const all = [...bySession.values()].flat();
    const diagnostics = bySession.size > 1 ? distinct(all, (diagnostic) => JSON.stringify(diagnostic)) : all;
    this.#connection.sendDiagnostics({ uri, version, diagnostics }).catch(() => {});
  }

  showError(error: unknown): void {
    const isBug = !(error instanceof UserError);
    if (isBug && error instanceof Error) this.#connection.console.error(error.stack ?? error.message);
    this.#show(MessageType.Error, `${isBug ? "internal error: " : ""}${describeError(error)}`);
  }

  /** Sending fails only when the client has gone, and the process is about to end. */
  #show(type: MessageType, text: string): void {
    this.#connection
      .sendNotification(ShowMessageNotification.type, { type, message: `espalier: ${text}` })
      .catch(() => {});
  }

  /** The sessions watch the disk themselves. The client's events help where the system reports no changes. */
  #followDocuments(): void {
    const tell = (uri: string, action: (session: Session) => void): void => {
      if (isFile(uri)) for (const session of this.#sessions.values()) action(session);
    };
    const changed = (uri: string): void => tell(uri, (session) => session.diskChanged(uri));
    this.#documents.onDidOpen(({ document: { uri } }) => isFile(uri) && this.#adopt(fileURLToPath(uri)));
    this.#documents.onDidChangeContent(({ document }) =>
      tell(document.uri, (session) => session.documentChanged(document)),
    );
    this.#documents.onDidClose(({ document: { uri } }) =>
      tell(uri, (session) => session.documentClosed(uri)),
    );
    this.#documents.onDidSave(({ document }) => changed(document.uri));
    this.#documents.listen(this.#connection);
    const { workspace } = this.#connection;
    this.#connection.onDidChangeWatchedFiles(({ changes }) => changes.forEach(({ uri }) => changed(uri)));
    workspace.onDidCreateFiles(({ files }) => files.forEach(({ uri }) => changed(uri)));
    workspace.onDidDeleteFiles(({ files }) => files.forEach(({ uri }) => changed(uri)));
    workspace.onDidRenameFiles(({ files }) =>
      files.flatMap(({ oldUri, newUri }) => [oldUri, newUri]).forEach(changed),
    );
  }

  /**
   * A file outside every configured folder is checked with its nearest config, for example when each package
   * has its own.
   */
  #adopt(file: string): void {
    const isCovered = [...this.#folders].some(
      (folder) => file.startsWith(folder + sep) && configFolder(folder),
    );
    const folder = isCovered ? undefined : configFolder(dirname(file));
    if (folder !== undefined) this.#addSession(folder);
  }

  #addSession(path: string): void {
    const folder = resolve(path);
    this.#folders.add(folder);
    const rootOf = (each: string): string => configFolder(each) ?? each;
    if (this.#isShutDown || [...this.#sessions.keys()].some((other) => rootOf(other) === rootOf(folder)))
      return;
    const session = new Session(folder, this);
    this.#sessions.set(folder, session);
    for (const document of this.#documents.all()) if (isFile(document.uri)) session.documentChanged(document);
  }

  #removeSession(path: string): void {
    const folder = resolve(path);
    this.#sessions.get(folder)?.close();
    this.#sessions.delete(folder);
    this.#folders.delete(folder);
    for (const other of this.#folders) this.#addSession(other);
  }

  async #codeActions(
    uri: string,
    range: Range,
    { only, triggerKind }: CodeActionContext,
  ): Promise<CodeAction[]> {
    const wantsFixes = !only || only.includes(CodeActionKind.QuickFix);
    // A refactoring is offered when the user asks for actions, not on every cursor movement.
    const isAsked =
      only?.some((kind) => `${MOVE_KIND}.`.startsWith(`${kind}.`)) ??
      triggerKind === CodeActionTriggerKind.Invoked;
    const wantsMoves =
      isAsked && this.#client.textDocument?.codeAction?.resolveSupport?.properties.includes("edit");
    const actions: CodeAction[] = [];
    for (const session of this.#sessions.values()) {
      if (wantsFixes)
        actions.push(...(await session.withView((view) => codeActions(view, uri, range, this.#client))));
      if (wantsMoves) actions.push(...(await session.withView((view) => moveActions(view, uri, range))));
    }
    return distinct(actions, ({ title, edit, data, disabled }) =>
      JSON.stringify([title, edit, data, disabled]),
    );
  }

  async #resolve(action: CodeAction): Promise<CodeAction | ResponseError> {
    this.#refuseUnlessRunning();
    if (action.edit || !action.data) return action;
    try {
      if (action.kind === MOVE_KIND) return await this.#resolveMove(action);
      for (const session of this.#sessions.values()) {
        const edit = await session.withView((view) =>
          resolveFix(view, action.data as FixTicket, this.#client),
        );
        if (edit) return { ...action, edit };
      }
      return new ResponseError(LSPErrorCodes.ContentModified, "the finding is no longer there");
    } catch (error) {
      const help =
        action.kind === MOVE_KIND && error instanceof UserError && error.help ? `. ${error.help}` : "";
      return new ResponseError(LSPErrorCodes.RequestFailed, describeError(error) + help);
    }
  }

  async #resolveMove(action: CodeAction): Promise<CodeAction> {
    for (const session of this.#outermostFirst()) {
      const answer = await session.withView((view) =>
        resolveMove(view, action.data as MoveTicket, this.#client),
      );
      if (!answer) continue;
      if (answer.warnings.length > 0) this.#show(MessageType.Warning, answer.warnings.join("\n"));
      return { ...action, edit: answer.edit };
    }
    throw new UserError("the file is no longer there");
  }

  /** The outermost project sees the most importers. */
  #outermostFirst(): Session[] {
    return [...this.#sessions].sort(([a], [b]) => a.length - b.length).map(([, session]) => session);
  }

  /** The editor renames the files anyway, so an error is shown to the user and not returned. */
  async #willRename({ files }: RenameFilesParams): Promise<WorkspaceEdit | null> {
    this.#refuseUnlessRunning();
    try {
      for (const session of this.#outermostFirst()) {
        const answer = await session.withView((view) => editsForRenames(view, files, this.#client));
        if (!answer) continue;
        if (answer.warnings.length > 0) this.#show(MessageType.Warning, answer.warnings.join("\n"));
        return answer.edit;
      }
    } catch (error) {
      this.showError(
        error instanceof UserError ? new UserError(`imports were not updated: ${error.message}`) : error,
      );
    }
    return null;
  }
}

function distinct<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}
