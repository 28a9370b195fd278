// The facts of a Go file. The package clause, the build constraint and the embeds are stored in `calls`.
import { decode } from "../../../../support/encoding.ts";
import { LineIndex } from "../../../../support/positions.ts";
import type { Doubt } from "../../../project/facts.ts";
import type { Project } from "../../../project/project.ts";
import type { FileFacts, WrittenCall } from "../../file-facts.ts";
import { packFacts, type PlainImport } from "../../pack-facts.ts";
import { readSource, sourceFacts } from "../../source-facts.ts";
import { isGoTest } from "../source-files.ts";
import { commentsWith, type EmbedPattern, embedPatterns, scanHeader } from "./scan.ts";

export const goFacts = sourceFacts("go", readGo);

function readGo(_path: string, bytes: Buffer, doubt: Doubt): FileFacts {
  const text = decode(bytes);
  const { packageName, constraint, imports: specs, unclosed } = scanHeader(text);
  if (unclosed !== undefined) {
    const { line } = new LineIndex(text).position(unclosed);
    doubt(
      "a quote, a comment or a `(` is never closed, so espalier may read the imports of this file incorrectly",
      line,
    );
  }
  const lines = new LineIndex(text.slice(0, specs.at(-1)?.end ?? 0));
  const imports = specs.map(({ path, name, keywordStart, start, end }): PlainImport => ({
    specifier: path,
    form: "import",
    typeOnly: false,
    keywordStart,
    start,
    end,
    ...lines.position(start - 1),
    names: name === "_" ? [] : [{ imported: "*", local: undefined, typeOnly: false }],
  }));
  const calls = [
    { callee: "package", argument: packageName, start: 0, end: 0 },
    { callee: "go:build", argument: constraint, start: 0, end: 0 },
    ...embedPatterns(text).map(({ pattern, ...span }) => ({
      callee: "go:embed",
      argument: pattern,
      ...span,
    })),
  ].map((call) => ({ ...call, isFromOwnFile: false }));
  return packFacts({
    imports,
    exports: [],
    calls,
    directiveComments: commentsWith("espalier-ignore-", text),
  });
}

function written(project: Project, file: string, keyword: string): WrittenCall[] {
  const facts = project.tree.hasFile(file) ? readSource(project, goFacts, file) : undefined;
  return facts?.calls?.filter(({ callee }) => callee === keyword) ?? [];
}

export function packageNameOf(project: Project, file: string): string | undefined {
  return written(project, file, "package")[0]?.argument;
}

export function constraintOf(project: Project, file: string): string | undefined {
  return written(project, file, "go:build")[0]?.argument;
}

export function embedsOf(project: Project, file: string): EmbedPattern[] {
  return written(project, file, "go:embed").map(({ argument, start, end }) => ({
    pattern: argument!,
    start,
    end,
  }));
}

/** Such a file is not part of any build. It is usually a program that `go generate` runs. */
export function isStandalone(project: Project, file: string): boolean {
  return constraintOf(project, file) === "ignore";
}

/** Whether importing the file's folder includes the file, on at least one platform. */
export function isMember(project: Project, file: string): boolean {
  return !isGoTest(file) && packageNameOf(project, file) !== "main" && !isStandalone(project, file);
}

/** A test in `package a_test` is a package of its own, which nothing can import. */
export function isExternalTest(project: Project, file: string): boolean {
  return isGoTest(file) && packageNameOf(project, file)?.endsWith("_test") === true;
}
