#!/usr/bin/env node
import module from "node:module";

// Available from Node 22.8. It caches compiled code in the temporary folder, and only speeds up modules that
// are loaded after this call.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

void import("./run-process.ts").then(({ runProcess }) => runProcess());
