// Updates each `//go:embed` pattern so that it matches the same files.
import { dirname, isWithin, joinPath, relativePath } from "../../../../support/paths.ts";
import { ALL, embeddedFiles } from "../embeds.ts";
import { embedsOf } from "../read/facts.ts";
import type { EmbedPattern } from "../read/scan.ts";
import type { Context } from "./imports.ts";

export function followEmbeds(context: Context, file: string): void {
  for (const embed of embedsOf(context.move.before, file)) followEmbed(context, file, embed);
}

function followEmbed({ move, outcome }: Context, file: string, embed: EmbedPattern): void {
  const { before, after, relocation } = move;
  const { pattern, start, end } = embed;
  const [folder, newFolder] = [dirname(file), dirname(relocation.newPath(file)!)];
  outcome.of(file).spans.push(embed);
  const taken = embeddedFiles(before.tree, folder, pattern);
  const changed = taken.filter(
    (path) => relocation.newPath(path) !== joinPath(newFolder, relativePath(folder, path)),
  );
  const [cause] = changed;
  if (cause === undefined) return;

  const place = `${file}:${outcome.lineAt(file, start)}`;
  const leaving = changed.find((path) => !isWithin(relocation.newPath(path) ?? newFolder, newFolder));
  if (leaving !== undefined) {
    const reason = `${place} embeds ${leaving}, and \`//go:embed\` cannot reach a file outside the folder of its package`;
    return outcome.refuse(file, relocation.newPath(leaving) === leaving ? file : leaving, reason);
  }
  const prefix = pattern.startsWith(ALL) ? ALL : "";
  const newPattern = prefix + respelled(move, pattern.slice(prefix.length), folder, newFolder);
  const kept = new Set(embeddedFiles(after.tree, newFolder, newPattern));
  if (kept.size === 0)
    return outcome.refuse(file, cause, `the pattern \`${pattern}\` at ${place} would match no file`);

  const text = before.text(file)!;
  if (newPattern !== pattern) {
    const quote = /^["`]/.exec(text[start]!)?.[0] ?? (/\s/.test(newPattern) ? '"' : "");
    outcome.of(file).edits.push({ start, end, text: quote + newPattern + quote, target: cause });
  }
  const moved = changed.filter((path) => relocation.newPath(path) !== undefined);
  const lost = moved.find((path) => !kept.has(relocation.newPath(path)!));
  if (lost !== undefined)
    return outcome.warn(
      lost,
      file,
      `the pattern \`${newPattern}\` no longer embeds ${relocation.newPath(lost)}`,
      start,
    );
  // A string or `[]byte` contains only the file's contents, but an `embed.FS` also contains the file names.
  const declaration = /^[ \t]*(?!\/\/)\S.*/m.exec(text.slice(text.indexOf("\n", end)))?.[0] ?? "";
  if (moved.length > 0 && !/\bstring\b|\[\]byte/.test(declaration)) {
    const [name, newName] = [
      relativePath(folder, moved[0]!),
      relativePath(newFolder, relocation.newPath(moved[0]!)!),
    ];
    outcome.warn(
      moved[0]!,
      file,
      `the embedded file \`${name}\` is now \`${newName}\`. Update the code that opens it by name`,
      start,
    );
  }
}

/** The part of a pattern before its first wildcard follows the file or folder that it names. */
function respelled(
  { relocation }: Context["move"],
  pattern: string,
  folder: string,
  newFolder: string,
): string {
  const [plain = ""] = /^[^*?[\\]+(?=\/|$)/.exec(pattern) ?? [];
  const moved = plain === "" ? undefined : relocation.newPath(joinPath(folder, plain));
  if (moved === undefined || !isWithin(moved, newFolder)) return pattern;
  return joinPath(relativePath(newFolder, moved).replace(/[*?[]/g, "[$&]"), pattern.slice(plain.length));
}
