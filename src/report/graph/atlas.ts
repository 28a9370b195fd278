/** The import graph with its modules, layers and violations: what every picture is drawn from. Plain JSON. */
export interface Atlas {
  title: string;
  /** Highest first. */
  layers: string[];
  modules: Module[];
  /** The source files. */
  files: { path: string; module: number }[];
  links: Link[];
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
  /** The findings at this import, if any. */
  violations?: string[];
}
