import { existsSync } from "node:fs";
import { ignoreLines } from "../compat/ignore-lines.ts";
import { openWorkspace } from "../engine/workspace.ts";
import { packageVersion } from "../support/package-root.ts";
import { toJson } from "../report/format.ts";
import { formatAliases } from "../report/formats.ts";
import { createStyle, printable, type Style, withoutWorkflowCommands } from "../report/style.ts";
import { formatLocation, UserError } from "../support/errors.ts";
import { nearest } from "../support/spelling.ts";
import { runUntrusted } from "../support/untrusted.ts";
import { choice, firstPositional, parseArguments } from "./arguments.ts";
import {
  type Command,
  type FlagValues,
  globalFlags,
  type Host,
  type Invocation,
  type Stream,
} from "./command.ts";
import { commands } from "./commands.ts";
import { describeFailure } from "./failure.ts";
import { createProgress, type ProgressLine } from "./progress.ts";
import { changedFlags, ignoreFlag, ruleFlag } from "./open-targets.ts";
import { absoluteArgument, isGlobArgument } from "./targets.ts";

/** Runs a command line and returns its exit code. */
export async function main(argv: string[], host: Host): Promise<number> {
  const progress = createProgress(host.stderr);
  try {
    return await dispatch(argv, host, progress);
  } catch (error) {
    progress.clear();
    const style = styleFor(host.stderr, host, argv.join("=").includes("--color=never") ? "never" : "auto");
    host.stderr.write(withoutWorkflowCommands(`${describeFailure(error, host.cwd, style)}\n`));
    return error instanceof UserError ? 2 : 3;
  }
}

async function dispatch(argv: string[], host: Host, progress: ProgressLine): Promise<number> {
  const at = firstPositional(argv, { ...globalFlags, ...changedFlags, ...ignoreFlag, ...ruleFlag });
  const word = argv[at];
  if (word === "help") return dispatch([...argv.toSpliced(at, 1), "--help"], host, progress);
  const isCommand = word !== undefined && commands.has(word);
  const named = isCommand && !(await meansPath(word, argv, host));
  const name = named ? word : "check";
  const { default: command } = await commands.get(name)!.load();
  const invocation = createInvocation(command, named ? argv.toSpliced(at, 1) : argv, host, progress);
  if (isCommand && !named) {
    const example = `espalier ${word} ${commands.get(word)!.insteadOfPath}`;
    const message = `\`${word}\` is also a path in this folder, so espalier checks that path. To run the command instead, use \`${example}\`.`;
    invocation.printNotices([{ message }]);
  }
  if (!named && invocation.args[0] !== undefined) refuseMisspeltCommand(invocation.args[0], host);

  if (invocation.flags.version) invocation.print(`espalier ${packageVersion()}`);
  else if (invocation.flags.help) {
    const { commandHelp, generalHelp } = await import("./help.ts");
    invocation.print(named ? commandHelp(name, command) : generalHelp());
  } else {
    const [least, most] = command.arity;
    const run = (): Promise<number> => command.run(invocation);
    if (invocation.args.length >= least && invocation.args.length <= most)
      return invocation.flags.untrusted ? runUntrusted(run) : run();
    throw new UserError(`too ${invocation.args.length < least ? "few" : "many"} arguments`, {
      help: `Usage: espalier ${name} ${command.usage}`.trimEnd(),
    });
  }
  return 0;
}

/** Whether a word such as `diff` means a path and not the command. See `insteadOfPath`. */
async function meansPath(word: string, argv: readonly string[], host: Host): Promise<boolean> {
  const listing = commands.get(word)!;
  if (listing.insteadOfPath === undefined || !existsSync(absoluteArgument(host.cwd, word))) return false;
  const own = [...Object.keys((await listing.load()).default.flags), "help"].map((name) => `--${name}`);
  return !argv.some((argument) => argument === "-h" || own.includes(argument.split("=")[0]!));
}

function refuseMisspeltCommand(word: string, host: Host): void {
  if (existsSync(absoluteArgument(host.cwd, word)) || isGlobArgument(host.cwd, word)) return;
  const guess = nearest(word, commands.keys());
  throw new UserError(`\`${word}\` is neither a command nor a path`, {
    help: guess ? `Did you mean \`espalier ${guess}\`?` : "`espalier --help` lists the commands.",
  });
}

function createInvocation(command: Command, argv: string[], host: Host, progress: ProgressLine): Invocation {
  const {
    values,
    positionals,
    notices: ownNotices,
  } = parseArguments(argv, { ...globalFlags, ...command.flags });
  const flags = values as Invocation["flags"];
  const color = choice("color", flags.color ?? "auto", ["auto", "always", "never"]);
  const when = choice("progress", flags.progress ?? "auto", ["auto", "always", "never"]);
  const showsProgress =
    when === "always" || (when === "auto" && !flags.quiet && isTerminal(host.stderr, host));
  const format = flags.format ?? command.formats[0]!;
  const print = (text: string): void => {
    progress.clear();
    if (text !== "") host.stdout.write(text.endsWith("\n") ? text : `${text}\n`);
  };
  return {
    host,
    args: positionals,
    flags,
    format: choice("format", formatAliases.get(format) ?? format, command.formats),
    style: styleFor(host.stdout, host, color),
    print,
    printJson: (value) => print(toJson(value)),
    printNotices(notices) {
      progress.clear();
      if (flags.quiet || notices.length === 0) return;
      const label = styleFor(host.stderr, host, color).cyan("notice");
      const lines = notices.map(({ path, line, message }) => {
        const place = path === undefined ? "" : `${formatLocation({ file: path || ".", line })}: `;
        return `${label}: ${printable(place + message)}\n`;
      });
      host.stderr.write(withoutWorkflowCommands(lines.join("")));
    },
    async openWorkspace(from = host.cwd, { everyLanguage } = {}) {
      const workspace = await openWorkspace({
        cwd: from,
        everyLanguage,
        config: flags.config === undefined ? undefined : absoluteArgument(host.cwd, flags.config),
        untrusted: flags.untrusted,
        onProgress: showsProgress ? progress.report : undefined,
        ignore: (values as FlagValues<typeof ignoreFlag>).ignore?.flatMap(ignoreLines),
        cache: !flags["no-cache"],
        respectGitignore: !flags["no-gitignore"],
      });
      const { config } = workspace;
      return { ...workspace, config: { ...config, notices: [...ownNotices, ...config.notices] } };
    },
  };
}

function isTerminal(stream: Stream, { env }: Host): boolean {
  return stream.isTTY === true && env.TERM !== "dumb";
}

function styleFor(stream: Stream, host: Host, color: "auto" | "always" | "never"): Style {
  const { env } = host;
  const forced = [env.FORCE_COLOR, env.CLICOLOR_FORCE].some((value) => value && value !== "0");
  const suits = !env.NO_COLOR && (forced || isTerminal(stream, host));
  return createStyle(color === "auto" ? suits : color === "always");
}
