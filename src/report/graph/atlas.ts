/** The import graph with its modules, layers and violations: what every picture is drawn from. Plain JSON. */
export interface Atlas {
  title: string;
  /** Highest first. */
  layers: string[];
  /** The layers of every rule that has some, for the folders that one of them divides further. */
  stacks: string[][];
  modules: Module[];
  files: SourceFile[];
  links: Link[];
}

export interface SourceFile {
  path: string;
  module: number;
  /** Its layer in each of the `stacks`, or -1. */
  layers: number[];
  /** Its imports that seem to mean a file of the project, and lead to none. */
  unplaced?: { line: number; specifier: string }[];
}

export interface Module {
  name: string;
  /** The folder that holds all its files. */
  folder: string;
  /** An index into `layers`. */
  layer?: number;
}

/** One import between two source files, which are indexes into `files`. */
export interface Link {
  from: number;
  to: number;
  line: number;
  specifier: string;
  /** The import names a folder, so the links before and after it may be the same import. */
  namesFolder?: true;
  /** The findings at this import, if any. */
  violations?: Violation[];
}

export interface Violation {
  message: string;
  /** For a cycle, the files or modules on the way round. */
  steps?: string[];
}
