// The API of the directory-lint package. A script written for that package only has to change its import.
import type { GenerateTreeOptions, TreeResult, ValidateTreeOptions } from "./types.ts";

/** That package leaves a file's content untyped, and scripts rely on it. */
// oxlint-disable-next-line typescript/no-explicit-any
type Content = any;

export interface ValidateFileSchema {
  type: "file";
  validate?: (content: Content) => unknown;
  required?: boolean;
}

export interface ValidateDirectorySchema {
  type: "directory";
  children?: ValidateSchema;
  required?: boolean;
}

export interface GenerateFileSchema {
  type: "file";
  content?: Content;
}

export interface GenerateDirectorySchema {
  type: "directory";
  children?: GenerateSchema;
}

export type ValidateNode = ValidateFileSchema | ValidateDirectorySchema;
export type GenerateNode = GenerateFileSchema | GenerateDirectorySchema;
export type ValidateSchema = Record<string, ValidateNode>;
export type GenerateSchema = Record<string, GenerateNode>;
export type ValidateOptions = Omit<ValidateTreeOptions, "fs">;
export type GenerateOptions = Omit<GenerateTreeOptions, "fs">;
export type ValidateResult = TreeResult;
export type GenerateResult = TreeResult;

export interface LintItem {
  name: string;
  type: "file" | "directory";
}

export interface LintBackend {
  getAllItems(path: string): LintItem[];
  writeFile(path: string, content: Content): void;
  readFile(path: string): Content;
  makeDirectory(path: string, recursive?: boolean): void;
  exists(path: string): boolean;
}

/** `validateTree` and `generateTree` on one backend, which is the disk by default. */
export class DirectoryLint {
  readonly #backend: LintBackend | undefined;

  constructor(backend?: LintBackend) {
    this.#backend = backend;
  }

  async validate(cwd: string, schema: ValidateSchema, options?: ValidateOptions): Promise<ValidateResult> {
    return (await import("./validate-tree.ts")).default(cwd, schema, { ...options, fs: this.#backend });
  }

  async generate(cwd: string, schema: GenerateSchema, options?: GenerateOptions): Promise<GenerateResult> {
    return (await import("./generate-tree.ts")).default(cwd, schema, { ...options, fs: this.#backend });
  }
}
