// Large libraries that few runs need, in code that cannot wait for an `import()`. The build puts each into a file of
// its own, which is loaded on first use.
import { createRequire } from "node:module";
import type * as Markdown from "@lezer/markdown";
import type * as Semver from "semver";
import type * as Toml from "toml-eslint-parser";
import { packageRoot } from "./package-root.ts";

/** scripts/build.js has the same list. */
interface Libraries {
  "@lezer/markdown": typeof Markdown;
  semver: typeof Semver;
  "toml-eslint-parser": typeof Toml;
}

const loaded: Partial<Libraries> = {};

export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  return (loaded[name] ??= createRequire(import.meta.url)(
    `${packageRoot}/dist/libraries/${name}.cjs`,
  ) as Libraries[Name]);
}
