// The types that the author of a preset writes against. schema.ts checks the same data at run time.

export interface BoundaryDefinition {
  name: string;
  /** A glob. It matches at any depth, unless it starts with `/` or `./`. */
  pattern: string;
  /** `folder` tests the folder that contains a file. The default is `file`. */
  mode?: "file" | "folder";
  tags?: string[];
  exclude?: string[];
  metadata?: Record<string, unknown>;
}

/** It needs a `tag` or a `pattern`. */
interface RuleSide {
  /** A boundary's name or tag, `external` for packages, or `*`. */
  tag?: string;
  pattern?: string;
  mode?: "file" | "folder";
  exclude?: string[];
}

export interface ArchRule {
  id: string;
  name?: string;
  description?: string;
  /** The default is `error`. */
  severity?: "error" | "warn" | "off";
  from: RuleSide;
  to: RuleSide;
  allowed: boolean;
  message?: string;
  examples?: { good?: string[]; bad?: string[] };
  metadata?: Record<string, unknown>;
}

export interface ArchPreset {
  id: string;
  name: string;
  description: string;
  boundaries: BoundaryDefinition[];
  rules: ArchRule[];
  diagram?:
    | string
    | {
        type: "mermaid" | "svg" | "ascii";
        content: string;
        layers?: { name: string; boundaries: string[]; position: number }[];
      };
  scaffolding?: {
    directories: { path: string; description?: string }[];
    files?: { path: string; content: string; description?: string }[];
  };
  metadata?: Record<string, unknown>;
}

export interface ImportValidation {
  valid: boolean;
  /** The same as `valid`. Stricture's guide for presets uses this name. */
  allowed: boolean;
  /** Absent if the import is valid, or is denied only because no rule allows it. */
  violatedRule?: ArchRule;
  fromBoundary?: string;
  toBoundary?: string;
  message?: string;
  suggestion?: string;
}
