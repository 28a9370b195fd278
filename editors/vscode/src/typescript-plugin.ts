// Runs inside the TypeScript server, and stops it from updating imports that espalier has already updated for a
// rename.
import { resolve } from "node:path";

export interface PluginConfig {
  followed?: string[];
}

interface LanguageService {
  getEditsForFileRename(from: string, to: string, ...settings: unknown[]): readonly unknown[];
}

/** TypeScript writes a Windows path with forward slashes, so the paths are normalized. */
export function renameKey(from: string, to: string): string {
  return JSON.stringify([resolve(from), resolve(to)]);
}

export function createPlugin() {
  let followed: readonly string[] = [];
  return {
    create({
      languageService,
      config,
    }: {
      languageService: LanguageService;
      config: PluginConfig;
    }): LanguageService {
      followed = config.followed ?? [];
      return {
        ...languageService,
        getEditsForFileRename: (from, to, ...settings) =>
          followed.includes(renameKey(from, to))
            ? []
            : languageService.getEditsForFileRename(from, to, ...settings),
      };
    },
    onConfigurationChanged(config: PluginConfig): void {
      followed = config.followed ?? [];
    },
  };
}
