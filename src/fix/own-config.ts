import type { Workspace } from "../engine/workspace.ts";
import type { OwnConfig } from "../model/references/moves/follow-settings.ts";
import { pathFrom } from "../support/native-paths.ts";

/** The facts about the active espalier config that a move needs. */
export function ownConfigOf({ config: { source, root, files, rules } }: Workspace): OwnConfig {
  const fromPresets = rules.filter(
    ({ inherited, place }) => inherited && !files.includes(place.document.file),
  );
  return {
    files: source === "native" ? files.map((file) => pathFrom(root, file)) : [],
    presetGlobs: fromPresets
      .flatMap(({ fields }) => stringsBelow(fields))
      .filter((text) => /^\S+\/\S*$/.test(text)),
  };
}

function stringsBelow(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(stringsBelow) : [];
}
