import { kinds as boundaries } from "./boundaries/kinds.ts";
import { kinds as composition } from "./composition/kinds.ts";
import { kinds as content } from "./content/kinds.ts";
import { kinds as custom } from "./custom/kinds.ts";
import { kinds as data } from "./data/kinds.ts";
import { kinds as exports } from "./exports/kinds.ts";
import { kinds as files } from "./files/kinds.ts";
import { kinds as git } from "./git/kinds.ts";
import { kinds as graph } from "./graph/kinds.ts";
import type { Kind, KindTable } from "../kind/kind.ts";
import { kinds as naming } from "./naming/kinds.ts";
import { kinds as placement } from "./placement/kinds.ts";
import { kinds as relations } from "./relations/kinds.ts";
import { kinds as shape } from "./shape/kinds.ts";

/** The kinds by family, in the order of the rule reference. */
export const families = {
  boundaries,
  graph,
  placement,
  shape,
  naming,
  composition,
  exports,
  files,
  content,
  data,
  relations,
  git,
  custom,
};

/** Maps each alternative name of a kind to its main name. */
export const kindAliases: Record<string, string> = {
  content_matches: "file_content_matches",
  content_forbidden: "file_content_forbidden",
  header: "file_header",
  footer: "file_footer",
  shebang: "file_shebang",
  max_size: "file_max_size",
  min_size: "file_min_size",
  max_lines: "file_max_lines",
  min_lines: "file_min_lines",
  is_text: "file_is_text",
  cross_file_value_equals: "cross_file",
};

const loaders = new Map(Object.values<KindTable>(families).flatMap((family) => Object.entries(family)));

export function kindNames(): string[] {
  return [...loaders.keys()];
}

export async function loadKind(name: string): Promise<Kind | undefined> {
  return (await loaders.get(kindAliases[name] ?? name)?.())?.default;
}
