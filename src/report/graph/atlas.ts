/** The import graph with its modules, layers and violations, as plain JSON. Every diagram is drawn from it. */
export interface Atlas {
  title: string;
  /** Highest first. */
  layers: string[];
  modules: Module[];
  files: SourceFile[];
  links: Link[];
}

/**
 * The atlas for the HTML page, with extra data for explanations. Cycles are listed separately from
 * `violations`.
 */
export interface PageAtlas extends Atlas {
  /** One for each rule that has layers or elements. */
  stacks: Stack[];
  /** The index of the stack that `layers` comes from, or -1. */
  mainStack: number;
  /** Largest first. */
  cycles: Cycle[];
  causes: Cause[];
}

export interface Stack {
  rule: string;
  /** What the rule requires, with names in backticks. */
  demand: string;
  /** Highest first. */
  layers: string[];
  /** The layers or elements of the rule, each with the others that it may import. */
  parts: { name: string; layer: number; mayImport: string[] }[];
}

export interface Cycle {
  /** Absent if no rule reports it. */
  rule?: string;
  unit: "file" | "module";
  members: string[];
}

/** The reason for some violations of one rule. */
export interface Cause {
  rule: string;
  /** With names in backticks. */
  title: string;
}

export interface SourceFile {
  path: string;
  module: number;
  /** Its part in each of the `stacks`, or -1. */
  parts?: number[];
  /** Imports that look like imports of a project file, but do not resolve. */
  unplaced?: { line: number; specifier: string }[];
  /** Its other imports that lead to no source file: packages, built-ins and assets. */
  outside?: { line: number; specifier: string }[];
  /** The findings that are not on a link, such as a forbidden package. */
  violations?: (Violation & { line?: number })[];
}

export interface Module {
  name: string;
  /** The folder that contains all its files. */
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
  /** The import names a folder, so neighbouring links may belong to the same import. */
  namesFolder?: true;
  /** The findings at this import, if any. */
  violations?: Violation[];
  typeOnly?: true;
  /** Why the import is not reported, although it breaks the layers or policies of a rule. */
  exemption?: string;
  cycles?: CycleStep[];
}

export interface Violation {
  message: string;
  /** An index into `causes`. */
  cause?: number;
}

/** The position of one import in a cycle. */
export interface CycleStep {
  /** An index into `cycles`. */
  cycle: number;
  /** Indexes into the cycle's `members`. */
  from: number;
  to: number;
  /** Set if the advice is to remove this import. 0 is the cheapest to remove. */
  cut?: number;
}
