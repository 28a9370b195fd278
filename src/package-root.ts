import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The installed package's folder. This file sits one level below it both in `src/` and in the bundle. */
export const packageRoot: string = fileURLToPath(new URL("..", import.meta.url));

export function packageVersion(): string {
  return (JSON.parse(readFileSync(`${packageRoot}/package.json`, "utf8")) as { version: string }).version;
}
