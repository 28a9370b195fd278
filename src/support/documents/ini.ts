// INI files as Python's configparser reads them: setup.cfg, tox.ini and the like.

export interface IniValue {
  /** With the indented lines that continue it, each trimmed. Comment lines are left out. */
  text: string;
  /** The line of its key, from 1. */
  readonly line: number;
}

export interface IniSection {
  readonly line: number;
  /** Keys are as they are written. */
  readonly values: Map<string, IniValue>;
}

export interface IniFile {
  readonly sections: Map<string, IniSection>;
  /** The first line that is not a section, key, continuation or comment. Such lines are skipped. */
  readonly badLine: number | undefined;
  /** The first line that repeats a section, or a key of its section. Sections are merged, and the later key wins. */
  readonly repeatedLine: number | undefined;
}

export function parseIni(text: string): IniFile {
  const sections = new Map<string, IniSection>();
  let section: IniSection | undefined;
  let open: { value: IniValue; indent: number } | undefined;
  let badLine: number | undefined;
  let repeatedLine: number | undefined;
  text.split(/\r\n?|\n/).forEach((written, index) => {
    const [content, line] = [written.trim(), index + 1];
    if (/^(?:[#;]|$)/.test(content)) return;
    const indent = written.search(/\S/);
    if (open && indent > open.indent) {
      open.value.text += `\n${content}`;
      return;
    }
    open = undefined;
    const name = /^\[(.+)\]/.exec(content)?.[1];
    const separator = content.search(/[=:]/);
    const key = content.slice(0, separator).trim();
    if (name === undefined ? section?.values.has(key) : sections.has(name)) repeatedLine ??= line;
    if (name !== undefined) sections.set(name, (section = sections.get(name) ?? { line, values: new Map() }));
    else if (section && separator > 0) {
      open = { value: { text: content.slice(separator + 1).trim(), line }, indent };
      section.values.set(key, open.value);
    } else badLine ??= line;
  });
  return { sections, badLine, repeatedLine };
}
