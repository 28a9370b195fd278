import { type ExtensionContext, languages, LanguageStatusSeverity, type LogOutputChannel } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { findProgram, type Program } from "./program.ts";
import { FollowedRenames } from "./typescript-renames.ts";

/** The single language server of a window. The server itself groups the folders into projects. */
export class Server {
  readonly #context: ExtensionContext;
  readonly #log: LogOutputChannel;
  readonly #status = languages.createLanguageStatusItem("espalier", { scheme: "file" });
  readonly #renames = new FollowedRenames();
  #running: { client: LanguageClient; identity: string } | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(context: ExtensionContext, log: LogOutputChannel) {
    this.#context = context;
    this.#log = log;
    this.#status.name = "espalier";
    this.#status.command = { title: "Restart", command: "espalier.restart" };
    context.subscriptions.push(this.#status);
  }

  get client(): LanguageClient | undefined {
    return this.#running?.client;
  }

  /** Starts the copy of espalier that should be used now, unless that copy is already running. */
  update(): Promise<void> {
    return this.#inTurn(async () => {
      try {
        await this.#start(findProgram(this.#context));
      } catch (error) {
        await this.#stop();
        this.#status.text = "espalier is not running";
        this.#status.severity = LanguageStatusSeverity.Error;
        throw error;
      }
    });
  }

  stop(): Promise<void> {
    return this.#inTurn(() => this.#stop());
  }

  #inTurn(task: () => Promise<void>): Promise<void> {
    const result = this.#queue.then(task);
    this.#queue = result.catch(() => {});
    return result;
  }

  async #start({ node, args, env, version, origin }: Program): Promise<void> {
    const identity = JSON.stringify([node, args, version]);
    if (this.#running?.identity === identity) return;
    await this.#stop();
    this.#log.info(`Starting espalier ${version}: ${[node, ...args].join(" ")}`);
    const client = new LanguageClient(
      "espalier",
      { command: node, args: [...args, "lsp", "--stdio"], options: { env } },
      {
        // A rule can be about a file of any language.
        documentSelector: [{ scheme: "file" }],
        outputChannel: this.#log,
        middleware: {
          workspace: {
            willRenameFiles: async (event, next) => {
              const edit = await next(event);
              await this.#renames.record(event.files, Boolean(edit));
              return edit;
            },
          },
        },
      },
    );
    await client.start();
    this.#running = { client, identity };
    this.#status.text = `espalier ${version}`;
    this.#status.detail = origin === "project" ? "from the project" : "from the extension";
    this.#status.severity = LanguageStatusSeverity.Information;
  }

  async #stop(): Promise<void> {
    const client = this.#running?.client;
    this.#running = undefined;
    // A server that has crashed or hangs must not keep the next one from starting.
    await client?.dispose().catch((error: unknown) => this.#log.warn(String(error)));
  }
}
