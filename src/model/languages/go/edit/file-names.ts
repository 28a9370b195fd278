// The name of a Go file decides which builds include it.
import { basename, dirname } from "../../../../support/paths.ts";
import type { Move } from "../../relocation.ts";
import { isGoFile, isOutsideModules } from "../source-files.ts";
import type { Outcome } from "./outcome.ts";

const SYSTEMS =
  "aix|android|darwin|dragonfly|freebsd|hurd|illumos|ios|js|linux|nacl|netbsd|openbsd|plan9|solaris|wasip1|windows|zos";
const ARCHITECTURES =
  "386|amd64|amd64p32|arm|armbe|arm64|arm64be|loong64|mips|mipsle|mips64|mips64le|mips64p32|mips64p32le|ppc|ppc64|ppc64le|riscv|riscv64|s390|s390x|sparc|sparc64|wasm";
const PLATFORM = new RegExp(`(?:_(${SYSTEMS}))?(?:_(${ARCHITECTURES}))?(?:_test)?$`);

export function warnAboutNames({ before, relocation }: Move, outcome: Outcome): void {
  const told = new Set<string>();
  for (const [from, to] of relocation.moves) {
    const [was, now] = [buildsOf(from), buildsOf(to)];
    if (was !== now) outcome.warn(from, from, `because of its new name, the file is ${now}. It was ${was}`);
    const folder = dirname(from);
    if (folder === dirname(to) || told.has(folder) || !isGoFile(from) || !isOutsideModules(before.tree, from))
      continue;
    told.add(folder);
    outcome.warn(from, from, "no go.mod gives this package an import path, so its imports were not updated");
  }
}

/** Completes "the file is …". */
function buildsOf(path: string): string {
  const name = basename(path);
  if (!name.endsWith(".go") || /^[._]/.test(name)) return "in no build";
  // Go looks for a platform only before the first dot.
  const platform = PLATFORM.exec(name.split(".")[0]!)!.slice(1).filter(Boolean).join("/");
  return `${name.endsWith("_test.go") ? "a test" : "built"} for ${platform || "every platform"}`;
}
