// Strings that name a file together with one of its exports, as `src/charge.main` and `./rows#Order` do.
import { toList } from "../../../../support/collections.ts";
import { dirname, extname } from "../../../../support/paths.ts";
import type { Literal } from "./config/value.ts";
import type { FoundConfig } from "./detect.ts";
import type { DetectedFramework } from "./detected-framework.ts";
import { outputsOfConfig } from "./outputs.ts";

export interface Handler {
  /** The part that names the file. It usually has no extension. */
  readonly path: string;
  /** The folders that the path may be relative to. */
  readonly bases: readonly string[];
  /** The whole string. */
  readonly literal: Literal | undefined;
}

/** Undefined if the text names no export. */
export function fileOfHandler(handler: string): string | undefined {
  return /^([\w@./[\]-]+?)(?:#.+|\.[A-Za-z_$][\w$]*)$/.exec(handler)?.[1];
}

export function handlersOf(detected: DetectedFramework, config: FoundConfig): Handler[] {
  const { handlers, handlersFromOutputs, base } = config.shape;
  if (!handlers) return [];
  const bases = handlersFromOutputs
    ? outputsOfConfig(detected, config).map((output) => (extname(output) === "" ? output : dirname(output)))
    : detected.paths(base);
  return handlers
    .flatMap((key) => detected.textsAt(key, [config]))
    .flatMap(({ text, literal }) => toList(fileOfHandler(text)).map((path) => ({ path, bases, literal })));
}
