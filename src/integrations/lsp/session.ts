import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Diagnostic } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { IncrementalProject } from "../../engine/incremental/incremental-project.ts";
import type { Workspace } from "../../engine/workspace.ts";
import { groupBy } from "../../support/collections.ts";
import { describeError } from "../../support/errors.ts";
import { pathFrom } from "../../support/native-paths.ts";
import { OfferedMoves } from "./offered-moves.ts";
import { looksTheSame, type Problem, problemOfError, problemsOf, toDiagnostic } from "./problems.ts";

/** Long enough to process the messages that have already arrived, and the rest of a save. */
const DELAY_MS = { typing: 1, disk: 5 };

export interface SessionHost {
  open(folder: string): Promise<Workspace>;
  publish(session: Session, uri: string, diagnostics: Diagnostic[], version: number | undefined): void;
  /** For an error that has no place in a file. */
  showError(error: unknown): void;
}

/** One check, with the editor's documents as they were when it began. Paths are from the root. */
export interface View {
  workspace: Workspace | undefined;
  problems: ReadonlyMap<string, readonly Problem[]>;
  documents: ReadonlyMap<string, { document: TextDocument; version: number }>;
  /** Kept from one check to the next. */
  offeredMoves: OfferedMoves;
  pathOf(this: void, uri: string): string;
  uriOf(this: void, path: string): string;
}

/** Keeps the diagnostics of one folder's project up to date. */
export class Session {
  readonly #folder: string;
  readonly #host: SessionHost;
  readonly #project: IncrementalProject;
  readonly #documents = new Map<string, TextDocument>();
  readonly #offeredMoves = new OfferedMoves();
  /** The documents that were opened or changed since the last check. */
  #touched = new Set<string>();
  #view: View | undefined;
  #errorWithoutFile: string | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(folder: string, host: SessionHost) {
    this.#folder = folder;
    this.#host = host;
    this.#project = new IncrementalProject({
      cwd: folder,
      open: () => host.open(folder),
      onDiskChange: () => this.#schedule(DELAY_MS.disk),
    });
    this.#schedule(DELAY_MS.typing);
  }

  documentChanged(document: TextDocument): void {
    this.#documents.set(document.uri, document);
    this.#touched.add(document.uri);
    this.#project.setBuffer(fileURLToPath(document.uri), document.getText());
    this.#schedule(DELAY_MS.typing);
  }

  documentClosed(uri: string): void {
    this.#documents.delete(uri);
    this.#project.setBuffer(fileURLToPath(uri), undefined);
    this.#schedule(DELAY_MS.typing);
  }

  diskChanged(uri: string): void {
    if (this.#project.diskChanged(fileURLToPath(uri))) this.#schedule(DELAY_MS.disk);
  }

  /** Runs a task with an up-to-date check. No new check starts until the task ends. */
  withView<T>(task: (view: View) => T | Promise<T>): Promise<T> {
    const result = this.#queue.then(async () => task(await this.#refresh()));
    this.#queue = result.catch(() => {});
    return result;
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#timer);
    this.#project.close();
    const view = this.#view;
    if (view) for (const path of view.problems.keys()) this.#clear(view, path);
  }

  #schedule(delay: number): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.withView(() => {}).catch((error: unknown) => this.#host.showError(error));
    }, delay);
  }

  async #refresh(): Promise<View> {
    const touched = this.#touched;
    this.#touched = new Set();
    const open = [...this.#documents.values()].map((document) => ({ document, version: document.version }));
    const workspace = await this.#project.update();

    const root = workspace?.project.root ?? this.#folder;
    const pathOf = (uri: string): string => pathFrom(root, fileURLToPath(uri));
    const documents = new Map(open.map((entry) => [pathOf(entry.document.uri), entry]));
    const uriOf = (path: string): string =>
      documents.get(path)?.document.uri ?? pathToFileURL(resolve(root, path)).href;
    const before = this.#view;
    const isUnchanged =
      before && workspace && before.workspace === workspace && this.#project.configError === undefined;
    const problems = isUnchanged
      ? before.problems
      : groupBy(await this.#check(workspace, root), ({ path }) => path);

    const view = (this.#view = {
      workspace,
      problems,
      documents,
      offeredMoves: this.#offeredMoves,
      pathOf,
      uriOf,
    });
    if (!this.#closed) this.#publish(before, view, new Set([...touched].map(pathOf)));
    return view;
  }

  async #check(workspace: Workspace | undefined, root: string): Promise<Problem[]> {
    let problems: Problem[] = [];
    let error = this.#project.configError;
    try {
      if (workspace) problems = problemsOf(await this.#project.check(workspace), workspace);
    } catch (failure) {
      error ??= failure;
    }
    const placed = problemOfError(error, root);
    const withoutFile = placed || error === undefined ? undefined : describeError(error);
    if (withoutFile !== undefined && withoutFile !== this.#errorWithoutFile) this.#host.showError(error);
    this.#errorWithoutFile = withoutFile;
    return placed ? [placed, ...problems] : problems;
  }

  #clear(view: View, path: string): void {
    this.#host.publish(this, view.uriOf(path), [], undefined);
  }

  /** Sends only what differs, and an answer for every document that changed. */
  #publish(before: View | undefined, view: View, touched: ReadonlySet<string>): void {
    const sameRoot = before?.uriOf("") === view.uriOf("");
    for (const path of before?.problems.keys() ?? []) {
      const isGone = !sameRoot || (!view.problems.has(path) && !touched.has(path));
      if (isGone) this.#clear(before!, path);
    }
    const send = (path: string): void => {
      const { document, version } = view.documents.get(path) ?? {};
      const diagnostics = (view.problems.get(path) ?? []).map((problem) => toDiagnostic(problem, document));
      this.#host.publish(this, view.uriOf(path), diagnostics, version);
    };
    for (const path of touched) send(path);
    for (const [path, problems] of view.problems) {
      const earlier = sameRoot ? before?.problems.get(path) : undefined;
      const isSame =
        earlier?.length === problems.length &&
        problems.every((problem, i) => looksTheSame(problem, earlier[i]!));
      if (!isSame && !touched.has(path)) send(path);
    }
  }
}
