// Each helper returns its argument. They exist only to provide types for editor completion.
import type { InferInput } from "valibot";
import type { options as composition } from "../../analysis/composition/schema.ts";

/** Matches if any item matches. An inner list matches only if all its globs match. */
type PathPatterns = string | (string | string[])[];

interface FolderNode {
  name?: string;
  ruleId?: string;
  children?: FolderNode[];
  enforceExistence?: string | string[];
}

interface FolderStructure {
  structure: FolderNode | FolderNode[];
  rules?: Record<string, FolderNode & { folderRecursionLimit?: number }>;
  structureRoot?: string;
  projectRoot?: string;
  ignorePatterns?: PathPatterns;
  regexParameters?: Record<string, string>;
  longPathsInfo?:
    | false
    | { mode: "warn" | "error"; maxLength?: number; root?: string; countFromSystemRoot?: boolean };
}

interface IndependentModules {
  modules: {
    name: string;
    pattern: PathPatterns;
    allowImportsFrom: (string | string[])[];
    allowExternalImports?: boolean;
    errorMessage?: string;
  }[];
  reusableImportPatterns?: Record<string, (string | string[])[]>;
  pathAliases?: { baseUrl: string; paths: Record<string, string[]> };
  tsconfigPath?: string;
  extensions?: string[];
  packageRoot?: string;
  debugMode?: boolean;
}

interface FileComposition {
  filesRules: InferInput<typeof composition.filesRules>;
  regexParameters?: Record<string, string>;
  projectRoot?: string;
}

export const createFolderStructure = (options: FolderStructure): FolderStructure => options;
export const createIndependentModules = (options: IndependentModules): IndependentModules => options;
export const createFileComposition = (options: FileComposition): FileComposition => options;
