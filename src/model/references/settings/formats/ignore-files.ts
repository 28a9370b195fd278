// Files with a pattern at the start of each line, in the syntax of .gitignore.
import { basename, dirname } from "../../../../support/paths.ts";
import { type SettingsFormat, settingIn } from "../setting.ts";
import type { ConfigString } from "../strings.ts";

const WHOLE_LINE = /^[^#\s](?:.*(?:\S|(?<=\\) ))?/gm;
/** Git ends a pattern of .gitattributes at any space, unless the pattern is in quotes. */
const ATTRIBUTES_PATTERN = /(?<=^[ \t]*")(?:\\.|[^"\\\n])+(?=")|(?<=^[ \t]*)(?![#"]|\[attr\])\S+/gm;
/** GitHub has no escape for a `#` at the start. GitLab's sections start with `[` or `^[`. */
const OWNERS_PATTERN = /(?<=^[ \t]*)(?!\\?#|\^?\[)(?:\\.|\S)+/gm;
/** These are read with minimatch, which also has `{a,b}` and `+(a|b)`. */
const HAS_FULL_GLOBS = /^\.(?:npm|vscode)ignore$/;

export const ignoreFile: SettingsFormat = {
  files: /(?:^|\/)(?:\.[\w-]*ignore|\.gitattributes|CODEOWNERS)$/,
  strings: patternsIn,
  read(project, file) {
    const name = basename(file);
    const isOwners = name === "CODEOWNERS";
    // CODEOWNERS may be in .github, .gitlab or docs. Its paths are still relative to the parent folder.
    const base = isOwners ? dirname(file.replace(/(?:\.github|\.gitlab|docs)\/(?=\w+$)/, "")) : undefined;
    return patternsIn(file, project.text(file) ?? "").map((holder) =>
      settingIn(
        holder,
        {
          syntax: "ignore",
          certainty: "declared",
          base,
          isConfined: true,
          isFloating: name !== ".dockerignore" && !/\/./.test(holder.value),
          // No `list` for .gitignore: changes to what git ignores are computed exactly, elsewhere.
          list: name === ".gitignore" ? undefined : name,
          reserved: HAS_FULL_GLOBS.test(name) ? /[{}]|[+@!?*]\(/ : undefined,
        },
        /^!?\/?/,
      ),
    );
  },
};

function patternsIn(file: string, text: string): ConfigString[] {
  const find = (pattern: RegExp, syntax: ConfigString["syntax"], read = (raw: string, _at: number) => raw) =>
    Array.from(text.matchAll(pattern), ({ 0: raw, index: start }) => ({
      value: read(raw, start),
      start,
      end: start + raw.length,
      syntax,
      key: [],
    }));
  if (file.endsWith("ignore")) return find(WHOLE_LINE, "bare");
  if (file.endsWith("CODEOWNERS"))
    return find(OWNERS_PATTERN, "word", (raw) => raw.replace(/(?<!\\)\\ /g, " "));
  return find(ATTRIBUTES_PATTERN, "git", (raw, at) => (text[at - 1] === '"' ? unquoted(raw) : raw));
}

/** Git quotes as C does, with an octal escape for each byte of a character. */
function unquoted(raw: string): string {
  return raw.replace(/(?:\\[0-3][0-7]{2})+|\\(.)/g, (escapes, char?: string) => {
    if (char !== undefined) return char === "t" ? "\t" : char;
    const bytes = escapes.split("\\").slice(1);
    return Buffer.from(bytes.map((byte) => Number.parseInt(byte, 8))).toString();
  });
}
