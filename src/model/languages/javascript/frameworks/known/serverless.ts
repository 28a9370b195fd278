import type { Framework } from "../framework.ts";
import { LAMBDA_MODULES } from "./sam.ts";

const KEYS = {
  handlers: ["functions.*.handler"],
  entries: ["plugins", "plugins.modules"],
  externals: ["build.esbuild.external", "custom.esbuild.external"],
};

export default {
  name: "serverless",
  title: "Serverless Framework",
  packages: ["serverless", "osls"],
  configs: [
    { ...KEYS, files: "serverless.{yml,yaml,json}" },
    { ...KEYS, files: "serverless.<js>", isShared: true },
  ],
  virtual: LAMBDA_MODULES,
  generated: [{ files: ".serverless/**" }],
} satisfies Framework;
