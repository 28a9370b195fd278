// The paths in a Prisma schema. They start at the schema's own folder.
import { type SettingsFormat, settingIn } from "../setting.ts";
import { type ConfigString, keyNameOf } from "../strings.ts";

export const prismaSchema: SettingsFormat = {
  files: /\.prisma$/,
  strings: (_file, text) => assignedStrings(text),
  read: (project, file) =>
    assignedStrings(project.text(file) ?? "").flatMap((holder) => {
      const name = keyNameOf(holder);
      const isPath =
        name === "output"
          ? !holder.value.startsWith("/")
          : name === "url" && holder.value.startsWith("file:.");
      return isPath ? settingIn(holder, { syntax: "star", certainty: "declared" }, /^(?:file:)?/) : [];
    }),
};

function assignedStrings(text: string): ConfigString[] {
  return Array.from(text.matchAll(/^[ \t]*(\w+)[ \t]*=[ \t]*"([^"\\\n]*)"/gm), (match) => {
    const [whole, name = "", value = ""] = match;
    const end = match.index + whole.length - 1;
    return { value, start: end - value.length, end, syntax: "bare", key: [name] };
  });
}
