// The name of a Go file decides which builds take it.
import { basename } from "../../../../support/paths.ts";

const SYSTEMS =
  "aix|android|darwin|dragonfly|freebsd|hurd|illumos|ios|js|linux|nacl|netbsd|openbsd|plan9|solaris|wasip1|windows|zos";
const ARCHITECTURES =
  "386|amd64|amd64p32|arm|armbe|arm64|arm64be|loong64|mips|mipsle|mips64|mips64le|mips64p32|mips64p32le|ppc|ppc64|ppc64le|riscv|riscv64|s390|s390x|sparc|sparc64|wasm";
const PLATFORM = new RegExp(`(?:_(${SYSTEMS}))?(?:_(${ARCHITECTURES}))?(?:_test)?$`);

/** Completes "the file is …". */
export function buildsOf(path: string): string {
  const name = basename(path);
  if (!name.endsWith(".go") || /^[._]/.test(name)) return "in no build";
  // Go looks for a platform only before the first dot.
  const platform = PLATFORM.exec(name.split(".")[0]!)!.slice(1).filter(Boolean).join("/");
  return `${name.endsWith("_test.go") ? "a test" : "built"} for ${platform || "every platform"}`;
}
