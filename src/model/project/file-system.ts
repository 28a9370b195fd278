// The file systems that `validateTree` and `generateTree` can work on.
import * as nodeFs from "node:fs";

/** The part of `node:fs` that is used. `memfs` and similar libraries also implement it. */
export interface NodeFileSystem {
  existsSync(path: string): boolean;
  readdirSync(path: string): readonly unknown[];
  lstatSync(path: string): { isDirectory(): boolean; isSymbolicLink(): boolean };
  readFileSync(path: string): Uint8Array | string;
  writeFileSync(path: string, content: string | Uint8Array): void;
  mkdirSync(path: string, options: { recursive: boolean }): unknown;
}

/** Any store that has files and folders. */
export interface TreeBackend {
  exists(path: string): boolean;
  getAllItems(path: string): readonly { name: string; type: "file" | "directory"; isSymlink?: boolean }[];
  readFile(path: string): Uint8Array | string;
  writeFile(path: string, content: string | Uint8Array): void;
  makeDirectory(path: string, recursive: boolean): void;
}

export type FileSystem = NodeFileSystem | TreeBackend;

/** Text and bytes stay as they are, and anything else becomes JSON. */
export function serialize(content: unknown): string | Uint8Array {
  if (typeof content === "string" || content instanceof Uint8Array) return content;
  return `${JSON.stringify(content, undefined, 2)}\n`;
}

/** A symlink counts as a file, and is never followed into a folder. */
export function toBackend(fs: FileSystem = nodeFs): TreeBackend {
  if ("getAllItems" in fs) return fs;
  return {
    exists: (path) => fs.existsSync(path),
    getAllItems: (path) =>
      fs.readdirSync(path).map((item) => {
        const name = String(item);
        const stats = fs.lstatSync(`${path}/${name}`);
        return { name, type: stats.isDirectory() ? "directory" : "file", isSymlink: stats.isSymbolicLink() };
      }),
    readFile: (path) => fs.readFileSync(path),
    writeFile: (path, content) => fs.writeFileSync(path, serialize(content)),
    makeDirectory: (path, recursive) => void fs.mkdirSync(path, { recursive }),
  };
}
