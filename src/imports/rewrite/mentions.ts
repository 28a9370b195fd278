// Configs, scripts and docs name files in too many ways to be rewritten safely, so they are only listed.
import type { TextEdit } from "../../project/change.ts";
import type { Notice } from "../../project/notice.ts";
import type { Project } from "../../project/project.ts";
import { dirname, joinPath } from "../../support/paths.ts";
import { LineIndex } from "../../support/positions.ts";
import { isInstalledFile, isSourceFile } from "../source-files.ts";
import { textOf } from "./references.ts";
import type { Relocation } from "./relocation.ts";

const CONFIG =
  /(?:\.(?:json[c5]?|ya?ml|toml|ini|cfg|md|sh|ps1|mk)|(?:^|\/)(?:\.[^/.]+|[^/]*(?:Docker|Make|Proc|just)file[^/]*|CODEOWNERS))$/i;
const CONFIG_SCRIPT =
  /(?:[./]conf(?:ig)?(?:\.\w+)?|(?:^|\/)\.\w+rc|(?:^|\/)(?:gulp|grunt)file|\.storybook\/main)\.[cm]?[jt]s$/i;
const LOCKFILE = /(?:^|\/)(?:package-lock\.json|pnpm-lock\.yaml|CHANGELOG\.md)$/;
const LARGEST_CONFIG = 512 * 1024;
/** A whole quoted string, which may hold spaces and brackets, and then each word. */
const CANDIDATES = [/(?<=["'`])[^"'`\r\n]{1,300}(?=["'`])/g, /[^\s"'`=,:;|&()[\]#]+/g];
const IMPLIED_EXTENSIONS = ["", ".ts", ".tsx", ".js", ".jsx", ".json"];

/** A notice for each path in a config or a document that the relocation leaves pointing at nothing. */
export function mentionsOfMoved(
  before: Project,
  after: Project,
  { moves, newPath }: Relocation,
  followed: ReadonlyMap<string, readonly TextEdit[]>,
): Notice[] {
  if (moves.size === 0) return [];
  const exists = ({ tree }: Project, path: string, isExact: boolean): boolean =>
    tree.hasFolder(path) ||
    IMPLIED_EXTENSIONS.slice(0, isExact ? 1 : undefined).some((implied) => tree.hasFile(path + implied));

  return before.tree.files.filter(isConfig).flatMap((file) => {
    const path = newPath(file);
    if (path === undefined || (before.stat(file)?.size ?? 0) > LARGEST_CONFIG) return [];
    const text = textOf(before, file);
    const rewritten = new Set(followed.get(file)?.map(({ start }) => start));
    const notices = new Map<string, Notice>();
    let lines: LineIndex | undefined;

    for (const { 0: word, index } of CANDIDATES.flatMap((pattern) => [...text.matchAll(pattern)])) {
      const mention = plainPath(word);
      const isQuoted = /["'`]/.test(text.charAt(index - 1));
      const isValue = isQuoted && !/^["']\s*:/.test(text.slice(index + word.length, index + word.length + 4));
      if (mention === "" || rewritten.has(index) || (isSourceFile(file) && !isQuoted)) continue;
      if (!/[./]/.test(word) && (!isValue || file.endsWith(".md"))) continue;
      const isExact = !word.includes("/");
      const bases = [[dirname(file), dirname(path)], ...(word.startsWith(".") ? [] : [["", ""]])];
      const base = bases.find(([old = ""]) => exists(before, joinPath(old, mention), isExact));
      if (!base) continue;
      const [target = "", reached = ""] = base.map((folder) => joinPath(folder, mention));
      const isReplaced = moves.has(target) && moves.get(target) !== reached;
      if (
        !isReplaced &&
        exists(after, reached, isExact) &&
        (target === reached || newPath(target) === reached)
      )
        continue;

      const { line } = (lines ??= new LineIndex(text)).position(index);
      const actual =
        IMPLIED_EXTENSIONS.map((implied) => target + implied).find((each) => moves.has(each)) ?? target;
      const place = newPath(actual);
      const isThere = place !== undefined && exists(after, place, false);
      const outcome = isThere ? `is now at ${place || "the root"}` : "is gone";
      notices.set(`${line}\0${target}`, {
        path,
        line,
        message: `not updated: what \`${word}\` names ${outcome}`,
      });
    }
    return [...notices.values()];
  });
}

function isConfig(path: string): boolean {
  return (CONFIG.test(path) || CONFIG_SCRIPT.test(path)) && !LOCKFILE.test(path) && !isInstalledFile(path);
}

/** Without a placeholder for the root, a glob's variable part, or the full stop of a sentence. */
function plainPath(word: string): string {
  return word
    .replace(/^!?(?:<\w+>|\$\{?\w+\}?)?\/?/, "")
    .replace(/(?:^|\/)[^/]*[*{?].*$/s, "")
    .replace(/(?<=\w)\.$/, "");
}
