import { structuredPatch } from "diff";
import type { FileChange, Plan } from "../fix/plan.ts";
import { summarize } from "../fix/report.ts";
import { decode, detectEncoding } from "../support/encoding.ts";
import { printable, type Style } from "./style.ts";

/**
 * Diffing takes quadratic time in the changed lines. With more than this, the whole file is shown as replaced.
 */
const MOST_CHANGED_LINES = 2000;

/** A plan as a unified diff in git's form, with paths from the root. */
export function formatDiff(plan: Plan, style: Style): string {
  const { moved, created, deleted } = summarize(plan);
  const folders = (paths: string[], label: string): string[] =>
    paths
      .filter((path) => path.endsWith("/"))
      .map((path) => style.bold(`${label} folder ${printable(path)}`));
  return [
    ...plan.files.flatMap((file) => fileDiff(plan, file, style)),
    ...folders(
      moved.map(({ from, to }) => `${from} to ${to}`),
      "rename",
    ),
    ...folders(created, "new"),
    ...folders(deleted, "deleted"),
  ].join("\n");
}

function fileDiff({ before }: Plan, { from, to, original, bytes }: FileChange, style: Style): string[] {
  const header = [`diff --git a/${from ?? to} b/${to ?? from}`];
  if (from === undefined) header.push("new file mode 100644");
  else if (to === undefined) header.push("deleted file mode 100644");
  else if (from !== to) header.push(`rename from ${from}`, `rename to ${to}`);

  const isShown =
    from !== undefined && to === undefined && before.tree.hasFile(from) && !before.tree.symlinks.has(from);
  const old = isShown ? before.bytes(from) : original;
  const [oldText = "", newText = ""] = [old, bytes].map((content) => content && decode(content));
  if (old && bytes && detectEncoding(old).bom !== detectEncoding(bytes).bom) {
    header.push(`byte-order mark ${detectEncoding(bytes).bom ? "added" : "removed"}`);
  }
  const names = [from === undefined ? "/dev/null" : `a/${from}`, to === undefined ? "/dev/null" : `b/${to}`];
  const isBinary = oldText.includes("\0") || newText.includes("\0");
  if (isBinary) header.push(`Binary files ${names[0]} and ${names[1]} differ`);
  else if (oldText !== newText) header.push(`--- ${names[0]}`, `+++ ${names[1]}`);

  const paints: Record<string, Style["red"] | undefined> = {
    "-": style.red,
    "+": style.green,
    "@": style.cyan,
  };
  const body = isBinary ? [] : hunkLines(oldText, newText);
  return [
    ...header.map((line) => style.bold(printable(line))),
    ...body.map((line) => paints[line.charAt(0)]?.(printable(line)) ?? printable(line)),
  ];
}

function hunkLines(old: string, text: string): string[] {
  if (old === text) return [];
  // Carriage returns are shown only when they are what changes.
  const isCrlf = (content: string): boolean => !/(?<!\r)\n/.test(content);
  if (isCrlf(old) && isCrlf(text))
    [old, text] = [old.replaceAll("\r\n", "\n"), text.replaceAll("\r\n", "\n")];
  const patch =
    old === "" || text === ""
      ? undefined
      : structuredPatch("", "", old, text, "", "", { context: 3, maxEditLength: MOST_CHANGED_LINES });
  return (patch?.hunks ?? [replacement(old, text)]).flatMap(
    ({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldLines === 0 ? oldStart - 1 : oldStart},${oldLines} +${newLines === 0 ? newStart - 1 : newStart},${newLines} @@`,
      ...lines,
    ],
  );
}

function replacement(old: string, text: string) {
  const linesOf = (content: string): string[] =>
    content === "" ? [] : content.replace(/\n$/, "").split("\n");
  const marked = (content: string, mark: string): string[] => [
    ...linesOf(content).map((line) => mark + line),
    ...(content === "" || content.endsWith("\n") ? [] : ["\\ No newline at end of file"]),
  ];
  const lines = [...marked(old, "-"), ...marked(text, "+")];
  return { oldStart: 1, oldLines: linesOf(old).length, newStart: 1, newLines: linesOf(text).length, lines };
}
