import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const randomSeeds = fileURLToPath(new URL("test/random-seeds.js", import.meta.url));

export default defineConfig({
  test: {
    include: ["test/**/*.test.js"],
    alias: process.env.RANDOM_SEEDS ? { "fast-check": randomSeeds } : {},
    // The source keeps no process-wide state, so files can share a process and its loaded modules.
    isolate: false,
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // With `--coverage`, as in CI. Only this process is measured, not the commands that tests start.
    coverage: {
      include: ["src/**/*.ts"],
      // These run only in a browser, WebAssembly, a thread or a process of their own.
      exclude: [
        "src/report/graph/page/**",
        "src/**/lexer/assembly/**",
        "src/**/*worker.ts",
        "src/cli/{bin,run-process}.ts",
      ],
      reporter: ["text-summary", "html"],
      thresholds: { lines: 93, statements: 92, functions: 93, branches: 86 },
    },
  },
});
