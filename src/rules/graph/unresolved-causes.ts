import { fillPattern } from "../../model/languages/javascript/resolve/patterns.ts";
import {
  isRelativeSpecifier,
  resolverOf,
  withoutQuery,
} from "../../model/languages/javascript/resolve/resolver.ts";
import { hasImports } from "../../model/languages/javascript/source-files.ts";
import { workspacePackages } from "../../model/packages/workspaces.ts";
import type { Import } from "../../model/languages/import.ts";
import { languageOf } from "../../model/languages/languages.ts";
import { concluded } from "../../model/project/conclusions.ts";
import type { Project } from "../../model/project/project.ts";
import { basename, dirname, joinPath, stem } from "../../support/paths.ts";
import { nearest } from "../../support/spelling.ts";
import type { Finding, Fix } from "../../kind/finding.ts";

/** In a folder with more files than this, comparing every name is too slow for a hint. */
const MOST_NEIGHBOURS = 500;

/** Says why an import does not resolve, and what to do. */
export function explainUnresolved(project: Project, edge: Import): Pick<Finding, "message" | "help" | "fix"> {
  const { from, specifier, form, packageName } = edge;
  const own = languageOf(from)?.explainUnresolved?.(project, edge);
  if (own) {
    const { message, help, corrected } = own;
    return {
      message,
      help,
      fix: corrected === undefined ? undefined : () => respelling(project, edge, corrected),
    };
  }
  const resolver = resolverOf(project);
  const meant = resolver.ignoringCase.resolve(from, specifier, form).to;
  if (meant !== undefined) return wrongCase(project, edge, meant);

  const problem = `cannot resolve "${specifier}"`;
  const bare = withoutQuery(specifier);
  if (isRelativeSpecifier(specifier)) return missingFile(project, problem, joinPath(dirname(from), bare));

  const match = resolver.aliasFor(from, bare);
  const target = match?.alias.targets[0];
  if (match && target !== undefined) return missingFile(project, problem, fillPattern(target, match.star));

  const member = workspacePackages(project).find(({ name }) => name === packageName);
  if (member) {
    return {
      message: `${problem}: the workspace package ${member.name} has no such entry`,
      help: `Check \`exports\` and \`main\` in ${member.manifestPath}.`,
    };
  }
  const orIgnore = "If a bundler provides it, list it under `ignore`.";
  if (packageName === undefined || bare.includes(":")) {
    return {
      message: `${problem}: no alias matches it`,
      help: `Define it in tsconfig \`paths\` or package.json \`imports\`. ${orIgnore}`,
    };
  }
  return {
    message: `${problem}: the package ${packageName} is neither declared nor installed`,
    help: `Add it to package.json. ${orIgnore}`,
  };
}

/** Whether a broken JavaScript import names a package, and not a file, an alias or a workspace member. */
export function namesMissingPackage(project: Project, edge: Import): boolean {
  const { from, specifier, form, packageName, target } = edge;
  if (target === "package") return true;
  if (packageName === undefined || !hasImports(from) || withoutQuery(specifier).includes(":")) return false;
  const resolver = resolverOf(project);
  return concluded(
    project,
    "missing packages",
    `${from}\0${form}\0${specifier}`,
    () =>
      !resolver.aliasFor(from, withoutQuery(specifier))?.alias.targets[0] &&
      !workspacePackages(project).some(({ name }) => name === packageName) &&
      resolver.ignoringCase.resolve(from, specifier, form).to === undefined,
  );
}

function missingFile({ tree }: Project, problem: string, path: string): Pick<Finding, "message" | "help"> {
  const neighbours = [...tree.filesIn(dirname(path)), ...tree.foldersIn(dirname(path))];
  const names = new Map(
    neighbours.length > MOST_NEIGHBOURS ? [] : neighbours.map((other) => [stem(other), other]),
  );
  const guess = names.get(stem(path)) ?? names.get(nearest(stem(path), names.keys()) ?? "");
  const help = tree.hasFolder(path)
    ? "That folder has no index file. Import a file in it, or add one."
    : guess === undefined
      ? "Correct the path, or restore the file."
      : `Did you mean ${basename(guess)}?`;
  return { message: `${problem}: there is no file at ${path || "the root"}`, help };
}

function wrongCase(project: Project, edge: Import, meant: string): Pick<Finding, "message" | "help" | "fix"> {
  const { from, specifier, form } = edge;
  const corrected = withCaseOf(meant, specifier);
  const isRight = resolverOf(project).resolve(from, corrected, form).to === meant;
  return {
    message: `"${specifier}" has the wrong letter case: the file is ${meant}`,
    help: `${isRight ? `Write "${corrected}"` : "Match the case of the file"}. The current spelling fails on Linux.`,
    fix: isRight ? () => respelling(project, edge, corrected) : undefined,
  };
}

function respelling(project: Project, { from, specifier, start, end }: Import, corrected: string): Fix {
  if (project.text(from)?.slice(start, end) !== specifier)
    return { declined: "the specifier is written with escapes" };
  return {
    description: `Write "${corrected}"`,
    changes: [{ type: "edit", path: from, edits: [{ start, end, text: corrected }] }],
  };
}

/** Gives the specifier's segments the letter case that they have in the file's path, starting from the last segment. */
function withCaseOf(file: string, specifier: string): string {
  const bare = withoutQuery(specifier);
  const real = file.split("/");
  const respelt = bare
    .split("/")
    .reverse()
    .map((segment) => {
      const spellings = (name: string): string[] => [
        name,
        name.replace(/(?:\.d)?\.[^.]*$/, ""),
        stem(name) + segment.slice(stem(segment).length),
      ];
      const isSame = (name: string): boolean => name.toLowerCase() === segment.toLowerCase();
      const index = /^\.*$/.test(segment) ? -1 : real.findLastIndex((name) => spellings(name).some(isSame));
      return index === -1 ? segment : (spellings(real.splice(index)[0]!).find(isSame) ?? segment);
    });
  return respelt.reverse().join("/") + specifier.slice(bare.length);
}
