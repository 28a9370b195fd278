import { existsSync } from "node:fs";
import { resolve } from "node:path";
import {
  accountOfConnection,
  accountOfPath,
  accountOfPlannedPath,
  type ConnectionAccount,
  type PathAccount,
  type ChainLink,
} from "../../engine/why.ts";
import { accountOfExport, type ExportAccount, type ExportCount } from "../../engine/why-exported.ts";
import { plural } from "../../support/text.ts";
import type { UseAccount } from "../../engine/why-in-use.ts";
import { printable, type Style } from "../../report/style.ts";
import { UserError } from "../../support/errors.ts";
import { ancestors, basename } from "../../support/paths.ts";
import type { Change } from "../../model/project/change.ts";
import { isIgnored } from "../../model/project/is-ignored.ts";
import type { Notice } from "../../model/project/notice.ts";
import { capitalize } from "../../support/patterns/name-case.ts";
import { defineCommand } from "../command.ts";
import { projectPath, singleArgument } from "../targets.ts";

export default defineCommand({
  usage: "PATH[#name] [OTHER]",
  description:
    "With one path: why the file is in use, its layers and rules, its imports and importers, and how many files use each export.\n" +
    "With a path that does not exist yet: the rules that would apply, and what it may import.\n" +
    "With FILE#name: the files that use that export.\n" +
    "With two paths: the shortest import chain from the first to the second, and whether a direct import is allowed.",
  arity: [1, 2],
  flags: {},
  formats: ["human", "json"],
  async run({ args, host, format, style, print, printJson, printNotices, openWorkspace }) {
    const opened = await openWorkspace(host.cwd, { everyLanguage: true });
    const { root, tree } = opened.project;
    const notices: Notice[] = [];
    const planned = new Map<string, Change>();
    const [, file, name] =
      (!existsSync(resolve(host.cwd, args[0]!)) && /^(.+)#([^#/\\]+)$/.exec(args[0]!)) || [];
    if (name !== undefined && args.length > 1)
      throw new UserError("FILE#name cannot be used with a second path", {
        help: "To ask about two files, leave out `#name`.",
      });
    const [path = "", other] = (file === undefined ? args : [file]).map((argument) => {
      const given = projectPath(root, host.cwd, singleArgument(host.cwd, argument));
      if (tree.hasFile(given) || tree.hasFolder(given)) return given;
      const namesake = tree.files.find((file) => basename(file) === basename(given));
      const help = namesake && `Did you mean \`${namesake}\`?`;
      // If `cart.ts` exists in some folder, `why cart.ts` more likely means that file than a new file at the
      // root.
      const isSlip = namesake !== undefined && !/[/\\]/.test(argument);
      const isHidden = existsSync(resolve(root, given)) || isIgnored(opened.project, given);
      if (name !== undefined || isSlip || isHidden || ancestors(given).some((above) => tree.hasFile(above)))
        throw new UserError(`${argument} does not exist, or is ignored`, { help });
      const isFolder = /[/\\]$/.test(argument) || !basename(given).includes(".");
      planned.set(
        given,
        isFolder ? { type: "mkdir", path: given } : { type: "create", path: given, content: "" },
      );
      const answer = `does not exist yet, so the answer is for a new ${isFolder ? "folder" : "file"}.`;
      notices.push({ message: [`\`${given}\``, answer, help].filter(Boolean).join(" ") });
      return given;
    });
    const workspace =
      planned.size > 0 ? { ...opened, project: opened.project.withChanges([...planned.values()]) } : opened;
    const account = await (name !== undefined
      ? accountOfExport(workspace.project, workspace.rules, path, name)
      : other === undefined
        ? (planned.has(path) ? accountOfPlannedPath : accountOfPath)(workspace, path)
        : accountOfConnection(workspace, path, other));
    notices.push(...workspace.project.notices);
    printNotices(notices);
    if (format === "json") printJson({ schema_version: 1, ...account, notices });
    else if ("users" in account) print(exportText(account, style));
    else print("chain" in account ? connectionText(account, style) : pathText(account, style));
    return 0;
  },
});

function section(title: string, lines: string[], style: Style): string {
  return [
    style.bold(printable(title)),
    ...(lines.length > 0 ? lines : ["nothing"]).map((line) => `  ${printable(line)}`),
  ].join("\n");
}

const typeMark = (step: ChainLink): string => (step.type_only ? " (type-only)" : "");

const stepText = (step: ChainLink): string =>
  `${step.from}:${step.line} -> ${step.to ?? step.specifier}${typeMark(step)}`;

function useLines(use: UseAccount | null): string[] {
  if (!use) return ["no entry point leads to it"];
  const { entry, reason, url, chain } = use;
  return [
    `${chain.length > 0 ? entry : "it"} is ${reason}${url === undefined ? "" : `, at ${url}`}`,
    ...chain.map(({ from, line, to, via }) => `${from}:${line} -> ${to} (${via})`),
  ];
}

function pathText(account: PathAccount, style: Style): string {
  const { path, parts, rules, imports, importers, exports = [], in_use: use } = account;
  const belongs = parts.map(({ type, name, captures = {}, rule }) => {
    const values = Object.entries(captures).map(([key, value]) => `, ${key} ${value}`);
    return `${type} ${name}${values.join("")} (rule ${rule})`;
  });
  const membership = (opening: string): string =>
    belongs.length > 0
      ? section(`${opening} in`, belongs, style)
      : style.bold(printable(`${opening} in no layer, module or element.`));
  const inForce = section(
    "Rules",
    rules.map(({ id, kind, level }) => `${id} (${id === kind ? "" : `${kind}, `}${level})`),
    style,
  );
  if (account.planned) {
    const breaches = account.planned.findings.map(({ rule, message }) => `${rule}: ${message}`);
    return [
      membership(`${path} would be`),
      inForce,
      ...account.may_import.map((each) =>
        section(`Other parts that this path may import (rule ${each.rule})`, each.parts, style),
      ),
      ...(breaches.length > 0 ? [section("This path would break", breaches, style)] : []),
    ].join("\n\n");
  }
  return [
    membership(`${path || "."} is`),
    ...(use === undefined ? [] : [section(use ? "In use" : "Not in use", useLines(use), style)]),
    inForce,
    section("Imports", imports.map(stepText), style),
    section(
      "Imported by",
      importers.map((step) => `${step.from}:${step.line}${typeMark(step)}`),
      style,
    ),
    ...(exports.length > 0 ? [section("Exports", exports.map(countText), style)] : []),
  ].join("\n\n");
}

function countText({ name, users, public: isPublic }: ExportCount): string {
  return `${name}: used by ${users > 0 ? plural(users, "file") : "no file"}${isPublic ? ", public" : ""}`;
}

function exportText(
  { path, name, users, re_exports: reExports, entries }: ExportAccount,
  style: Style,
): string {
  const used = users.map(({ from, line, via, through, takes_all: takesAll }) => {
    const way = through.length > 0 ? `, through ${through.join(" -> ")}` : "";
    return `${from}:${line} (${via}${takesAll ? " that takes every export" : ""}${way})`;
  });
  const passedOn = reExports.map(({ from, line, as }) => `${from}:${line}${as === name ? "" : ` as ${as}`}`);
  const offered = entries.map(({ file, reason }) => `${file} is ${reason}`);
  return [
    section(`${path}#${name} is used by`, used, style),
    ...(passedOn.length > 0 ? [section("Re-exported by", passedOn, style)] : []),
    ...(offered.length > 0 ? [section("Public, because an entry point exports it", offered, style)] : []),
  ].join("\n\n");
}

function connectionText({ from, to, chain, allowed, reason }: ConnectionAccount, style: Style): string {
  const route = chain
    ? section("Shortest chain", chain.map(stepText), style)
    : printable(`No chain of imports leads from ${from} to ${to}.`);
  return `${route}\n\n${(allowed ? style.green : style.red)("A direct import")}\n  ${printable(capitalize(reason))}`;
}
