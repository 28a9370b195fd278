// The paths in pyproject.toml, setup.cfg and pytest's INI files. Module names in them are updated by
// python/edit.
import { tomlTree } from "../../../../support/documents/toml.ts";
import { type DataNode, SyntaxFault } from "../../../../support/documents/tree.ts";
import { dirname } from "../../../../support/paths.ts";
import { namesSomething } from "../pattern.ts";
import { type SettingsFormat, settingIn } from "../setting.ts";
import type { ConfigString } from "../strings.ts";

/** Under these keys, a word without a slash is a folder. */
const KEY_FOR_FOLDERS =
  /^(?:package[-_]dir|where|from|sources|module-root|python-source|pythonpath|testpaths|mypy_path|script_location|src|members|path)$/;

export const pythonSettings: SettingsFormat = {
  files: /(?:^|\/)(?:pyproject\.toml|setup\.cfg|(?:tox|pytest|alembic|\.?mypy)\.ini)$/,
  strings: (file, text) => (file.endsWith(".toml") ? inToml(text) : inIni(text)),
  read(project, file) {
    const text = project.text(file) ?? "";
    return (file.endsWith(".toml") ? inToml(text) : inIni(text)).flatMap((holder) => {
      const { value, key, isKey } = holder;
      const isUnderKey = !isKey && key.slice(-2).some((name) => KEY_FOR_FOLDERS.test(String(name)));
      const isPath = /^[\w.*/-]+$/.test(value) && (isUnderKey || /\/|\.pyi?$/.test(value));
      return isPath && namesSomething(project.tree, dirname(file), value, "tool")
        ? settingIn(holder, { syntax: "tool", certainty: "found", reserved: /[\s%:;#]/ })
        : [];
    });
  },
};

function inToml(text: string): ConfigString[] {
  const stringsOf = (node: DataNode, key: string[]): ConfigString[] => {
    if (node.type === "list") return node.items.flatMap((item) => stringsOf(item, key));
    if (node.type === "map")
      return node.entries.flatMap(([name, value]) => stringsOf(value, [...key, String(name.value)]));
    if (node.type !== "scalar" || !node.span) return [];
    const value = text.slice(node.span.start, node.span.end);
    return value === node.value ? [{ value, ...node.span, syntax: "bare", key }] : [];
  };
  // The tree has no positions for keys. Keys that are paths are quoted, as in Ruff's `per-file-ignores`.
  const keys = Array.from(text.matchAll(/(?<=^[ \t]*["'])[^"'\n]+(?=["'][ \t]*=)/gm), (match) => ({
    ...wordAt(match, ""),
    isKey: true,
  }));
  try {
    return [...stringsOf(tomlTree(text), []), ...keys];
  } catch (error) {
    if (error instanceof SyntaxFault) return [];
    throw error;
  }
}

function inIni(text: string): ConfigString[] {
  let key = "";
  return [...text.matchAll(/^[ \t]*[#;[].*|^([\w-]+)[ \t]*[=:]|[^\s=,:]+/gm)].flatMap((match) => {
    key = match[1] ?? key;
    return match[1] === undefined ? wordAt(match, key) : [];
  });
}

function wordAt({ 0: value, index: start }: RegExpExecArray, key: string): ConfigString {
  return { value, start, end: start + value.length, syntax: "bare", key: [key] };
}
