// The example breaks its own rules on purpose, so exit code 1 (findings) is the expected outcome.
import { spawnSync } from "node:child_process";

const { status } = spawnSync(process.execPath, ["dist/cli.cjs", "check", "examples/shop"], {
  stdio: "inherit",
});
process.exitCode = status === 1 ? 0 : (status ?? 1) || 1;
