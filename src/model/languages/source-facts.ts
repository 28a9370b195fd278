import { type Doubt, type Fact, factOf } from "../project/facts.ts";
import type { Project } from "../project/project.ts";
import { FileFacts } from "./file-facts.ts";

/** The fact that a language's reader finds. `read` must not keep the bytes. */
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
  // A suppression that covers nothing must be reported also when the facts came from the store.
  if (facts?.hasDirectiveComments) project.suppressing.add(path);
  return facts;
}
