// bun.lock, which is JSON with trailing commas.
import { parse, type ParseError } from "jsonc-parser";
import { isRecord } from "../../../support/collections.ts";
import { describeJsonError } from "../../../support/json-errors.ts";
import { LockBuilder, type LockContents, splitAtVersion } from "./lock.ts";

/** A key is the chain of packages that leads to the package, as in `@acme/ui/react`. */
const LAST_NAME = /(?:@[^/]+\/)?[^/]+$/;

export function readBunLock(text: string): LockContents {
  const data = parseWithTrailingCommas(text);
  if (!isRecord(data) || data.lockfileVersion === undefined) throw new Error("it has no `lockfileVersion`");
  const lock = new LockBuilder();
  for (const [key, entry] of Object.entries(isRecord(data.packages) ? data.packages : {})) {
    if (!Array.isArray(entry)) throw new Error(`the entry \`${key}\` does not describe a package`);
    const name = LAST_NAME.exec(key)?.[0] ?? key;
    const [realName, version] = splitAtVersion(String(entry[0]));
    const path = name === key ? `node_modules/${name}` : undefined;
    lock.add(
      name,
      realName === name ? version : `npm:${realName}@${version}`,
      entry.find(isRecord) ?? {},
      path,
    );
  }
  return lock.finish(true);
}

function parseWithTrailingCommas(text: string): unknown {
  try {
    // A JSON string cannot contain a line break, so these commas are outside strings.
    return JSON.parse(text.replace(/,(?=\r?\n\s*[}\]])/g, ""));
  } catch {
    const errors: ParseError[] = [];
    const data: unknown = parse(text, errors, { allowTrailingComma: true });
    if (errors[0]) throw new Error(describeJsonError(errors[0]));
    return data;
  }
}
