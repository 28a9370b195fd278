import { join } from "node:path";
import type { CheckOutcome } from "../engine/check.ts";
import { toReport, type Violation } from "../engine/report.ts";
import type { Workspace } from "../engine/workspace.ts";
import type { Finding } from "../kind/finding.ts";
import { builtGraph } from "../model/graph/built-graph.ts";
import { fixCommand, mayNeedUnsafe } from "../report/fix-command.ts";
import { toList } from "../support/collections.ts";
import { formats } from "../report/formats.ts";
import { decode } from "../support/encoding.ts";
import { pathFrom } from "../support/native-paths.ts";
import { wholeNumberFlag } from "./arguments.ts";
import { ciContext } from "./ci-context.ts";
import type { Invocation } from "./command.ts";
import type { Overview } from "../report/overview.ts";

/** Prints a check in the chosen format, and returns its exit code. */
export async function printReport(
  invocation: Invocation,
  workspace: Workspace,
  outcome: CheckOutcome,
  overview?: () => Promise<Overview | undefined>,
): Promise<number> {
  const { flags, host, style } = invocation;
  const { project, config } = workspace;
  const displayPath = (path: string): string =>
    (project.root === host.cwd ? path : pathFrom(host.cwd, join(project.root, path))) || ".";
  const origins = new Map<Violation, Finding>();
  const report = toReport(outcome, origins);
  const { default: format } = await formats[invocation.format as keyof typeof formats]();
  const imports = project.peek(builtGraph)?.graph?.importCount;
  const ran = outcome.outcomes.map(({ rule }) => rule);
  const languages =
    imports === undefined
      ? undefined
      : (await import("../kind/judged-languages.ts")).accountOfLanguages(ran, project);
  const isNew =
    invocation.format === "agent"
      ? (await import("../model/project/git-new-code.ts")).newCodeTest(
          project,
          [...origins.values()].flatMap(({ path, helpIfNew }) => (helpIfNew && path) || []),
          flags.base?.toString(),
        )
      : undefined;
  const text = format(report, {
    style,
    ascii: flags.ascii === true || host.env.TERM === "dumb",
    compact: flags.compact === true,
    quiet: flags.quiet === true,
    docs: !flags["no-docs"],
    width: wholeNumberFlag("width", flags.width) ?? host.stdout.columns ?? 120,
    checked: { files: project.tree.files.length, imports, languages },
    usedDefaults: config.source === "default",
    fixCommand: fixCommand({ rules: toList(flags.rule).map(String), known: Boolean(flags["no-baseline"]) }),
    needsUnsafe: outcome.outcomes.some(mayNeedUnsafe),
    specifierOf: (violation) => origins.get(violation)?.context?.specifier?.toString(),
    helpIfNew(violation) {
      const { helpIfNew, path, line } = origins.get(violation) ?? {};
      return helpIfNew !== undefined && path !== undefined && isNew?.(path, line) ? helpIfNew : undefined;
    },
    displayPath,
    ci: ciContext(invocation, workspace, origins),
    sourceOf(path) {
      const bytes = project.tree.hasFile(path) ? project.borrow(path) : undefined;
      return bytes && decode(bytes);
    },
  });

  invocation.printNotices(
    report.notices.map((notice) =>
      notice.path === undefined ? notice : { ...notice, path: displayPath(notice.path) },
    ),
  );
  invocation.print(text);
  const shown = await overview?.();
  if (shown)
    invocation.print((await import("../report/overview.ts")).formatOverview(shown, { style, displayPath }));
  const { has_errors: hasErrors, has_warnings: hasWarnings } = report.summary;
  const failsOnNotice = flags["fail-on-notice"] && report.notices.length > 0;
  return hasErrors || (hasWarnings && flags["fail-on-warning"]) || failsOnNotice ? 1 : 0;
}
