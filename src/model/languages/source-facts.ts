import { type Doubt, type Fact, factOf } from "../project/facts.ts";
import type { Project } from "../project/project.ts";
import { FileFacts } from "./file-facts.ts";

/** Wraps the reader of a language as a `Fact`. `read` must not keep the bytes, because the buffer is reused. */
export function sourceFacts(
  name: string,
  read: (path: string, bytes: Buffer, doubt: Doubt) => FileFacts,
): Fact<FileFacts> {
  return {
    name,
    find(project, path, doubt) {
      const bytes = project.borrow(path);
      return bytes && read(path, bytes, doubt);
    },
    pack: ({ strings, numbers }) => ({ json: strings, numbers }),
    unpack: ({ json, numbers }) => new FileFacts(numbers, json as string),
  };
}

/** Undefined, with a notice, if the file cannot be read. */
export function readSource(project: Project, fact: Fact<FileFacts>, path: string): FileFacts | undefined {
  const facts = factOf(project, fact, path);
  // An unused suppression comment must be reported even when the facts came from the cache.
  if (facts?.hasDirectiveComments) project.suppressing.add(path);
  return facts;
}
