import { extensions, type FileWillRenameEvent } from "vscode";
import { type PluginConfig, renameKey } from "./typescript-plugin.ts";

interface TypeScriptExtension {
  getAPI(version: 0): { configurePlugin(name: string, config: PluginConfig): void } | undefined;
}

/**
 * Tells our plugin in the TypeScript server which renames espalier has handled. TypeScript runs second, and
 * would update the imports of a moved file again: `../types` would get another `../`.
 */
export class FollowedRenames {
  readonly #keys = new Set<string>();

  async record(files: FileWillRenameEvent["files"], wereFollowed: boolean): Promise<void> {
    for (const { oldUri, newUri } of files) {
      // Undo reverts the edits together with the rename, and only TypeScript is notified of it.
      for (const key of [renameKey(oldUri.fsPath, newUri.fsPath), renameKey(newUri.fsPath, oldUri.fsPath)]) {
        if (wereFollowed) this.#keys.add(key);
        else this.#keys.delete(key);
      }
    }
    const typescript = extensions.getExtension<TypeScriptExtension>("vscode.typescript-language-features");
    const api = (await typescript?.activate())?.getAPI(0);
    api?.configurePlugin("espalier-renames", { followed: [...this.#keys] });
  }
}
