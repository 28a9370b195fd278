// A `*` in `exports` publishes each file under its path, so a move can break importers in other repositories.
import { groupBy } from "../../../../support/collections.ts";
import { isTestFile } from "../../../project/roles.ts";
import { conditionalTargets, exportsBySubpath, fillPattern, matchPattern } from "../resolve/patterns.ts";
import { resolverOf } from "../resolve/resolver.ts";
import { isDeclarationFile } from "../source-files.ts";
import type { Notice } from "../../../project/notice.ts";
import type { Project } from "../../../project/project.ts";
import type { Consequence } from "../../mover.ts";
import { type Move, someOf } from "../../relocation.ts";

interface Offer {
  name: string;
  manifest: string;
  /** Only types are published, so no running code depends on the name. */
  isTypesOnly: boolean;
}

export function changedExports({ before, after, relocation }: Move): {
  consequences: Consequence[];
  notices: Notice[];
} {
  const consequences: Consequence[] = [];
  const types: Offer[] = [];
  for (const [from, to] of relocation.moves) {
    const was = before.tree.hasFile(from) ? offerOf(before, from) : undefined;
    const now = was && offerOf(after, to)?.name;
    if (!was || was.name === now) continue;
    const fate = now === undefined ? "is no longer exported" : `becomes \`${now}\``;
    if (was.isTypesOnly) types.push(was);
    else
      consequences.push({
        from,
        notice: {
          path: to,
          message: `users of the package import this file as \`${was.name}\`, which ${fate}`,
        },
      });
  }
  const notices = Array.from(
    groupBy(types, ({ manifest }) => manifest),
    ([manifest, offers]) => ({
      path: relocation.newPath(manifest),
      message: `users of the package can no longer import types from ${someOf(offers.map(({ name }) => name))}`,
    }),
  );
  return { consequences, notices };
}

export function offerOf(project: Project, file: string): Offer | undefined {
  const resolver = resolverOf(project);
  const owner = resolver.packageOf(file);
  if (!owner?.manifest.exports || owner.manifest.private === true || isTestFile(file)) return undefined;
  const manifest = owner.manifestPath;
  for (const { source, pattern, targets } of resolver.aliasesOf(manifest, file)) {
    if (source !== "workspace" || !pattern.includes("*")) continue;
    const subpath = pattern.replace(String(owner.manifest.name), ".");
    const written = conditionalTargets(exportsBySubpath(owner.manifest.exports)[subpath], () => true).filter(
      (target) => target.includes("*"),
    );
    // A target that ends in the star leaves the extension to the importer.
    const paths = written.some((target) => target.endsWith("*"))
      ? [file]
      : [file, file.replace(/(?:\.d)?\.\w+$/, "")];
    const name = paths
      .flatMap((path) => matchPattern(targets, path)?.star || [])
      .map((star) => fillPattern(pattern, star))
      .sort((a, b) => a.length - b.length)
      .find((each) => resolver.resolve(manifest, each).to === file);
    if (name !== undefined) return { name, manifest, isTypesOnly: written.every(isDeclarationFile) };
  }
  return undefined;
}
