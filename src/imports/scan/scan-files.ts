import type { Project } from "../../project/project.ts";
import { decode } from "../../support/encoding.ts";
import type { ScannedImport } from "../types.ts";
import { scanImports } from "./scan.ts";

export function scanFile(project: Project, path: string): readonly ScannedImport[] {
  const bytes = project.borrow(path);
  return bytes ? scanImports(path, decode(bytes)) : [];
}
