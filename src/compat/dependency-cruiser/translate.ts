import { basename, resolve } from "node:path";
import { toList } from "../../support/collections.ts";
import { pathFrom } from "../../support/native-paths.ts";
import { isAboveRoot, joinPath } from "../../support/paths.ts";
import type { Translator } from "../translator.ts";
import { unlessUnsupported, Unsupported } from "../unsupported.ts";
import { withoutUndefined } from "../without-undefined.ts";
import { fromRoot } from "./base-dir.ts";
import { readKnownViolations } from "./known-violations.ts";
import {
  exoticNames,
  type Graph,
  ignoredAmongRoots,
  optionsLeftOut,
  toGraph,
  tsconfigSetting,
} from "./options.ts";
import { readConfig } from "./read.ts";
import { allowed, type Body, forbidden, required } from "./rules.ts";
import type { CruiserRule } from "./schema.ts";
import { findCheckingScript } from "./script.ts";
import { packagesOf } from "../../model/packages/packages.ts";

const LEVELS = { error: undefined, warn: "warning", info: "info" };

export default {
  async translate({ file, root, project, untrusted }) {
    const files: string[] = [];
    const config = await readConfig(file, { untrusted, files });
    const owner = packagesOf(project).at("");
    const isUsualName = /^\.dependency-cruiser\.\w+$/.test(basename(file));
    const script = owner
      ? findCheckingScript(owner.manifest.scripts, pathFrom(root, file), isUsualName)
      : undefined;
    const { tree } = project;
    const base = pathFrom(root, resolve(root, config.options.baseDir ?? "."));
    const rebased = <Value>(value: Value): Value => {
      if (isAboveRoot(base)) throw new Unsupported("options.baseDir is outside the config's folder");
      return fromRoot(value, base, tree);
    };
    const options = { ...config.options, ...script?.options };
    const roots = (script?.roots ?? ["."]).map((each) => joinPath(base, each));
    const graphOf = (): Graph => toGraph(rebased(options), roots, tree);
    const setting = { tree, exotic: exoticNames(options), readsJsdoc: options.detectJSDocImports === true };
    const leftOut = optionsLeftOut(options);

    const toRules = async (
      { name = "unnamed", severity = "warn", comment }: CruiserRule,
      bodies: () => Body[],
    ) =>
      severity === "ignore"
        ? []
        : unlessUnsupported(name, leftOut, () =>
            bodies().map(({ kind, ...body }) =>
              withoutUndefined({
                id: name,
                kind,
                level: LEVELS[severity],
                ...body,
                graph: graphFor(kind, body, graphOf()),
                help: helpOf(kind, comment),
              }),
            ),
          );
    const rules = await Promise.all([
      ...config.forbidden.map((rule) => toRules(rule, () => forbidden(rebased(rule), setting))),
      ...config.required.map((rule) => toRules(rule, () => required(rebased(rule), setting))),
      ...(config.allowed.length > 0
        ? [
            toRules({ name: "not-in-allowed", severity: config.allowedSeverity }, () =>
              allowed(config.allowed.map(rebased), setting),
            ),
          ]
        : []),
    ]);

    if (rules.flat().length > 0) leftOut.push(...ignoredAmongRoots(graphOf(), roots, project));
    const { known, files: knownFiles } = await readKnownViolations(root, base, options, script);
    const manifest = owner ? [`${root}/${owner.manifestPath}`] : [];
    return {
      config: { ...tsconfigSetting(options, tree), rules: rules.flat() },
      known,
      leftOut,
      files: [...files, ...knownFiles, ...manifest],
    };
  },
} satisfies Translator;

/** For `no_cycles`, keeps espalier's own advice after the comment, because it names the imports to remove. */
function helpOf(kind: string, comment: string | undefined): string | undefined {
  const text = comment?.trim() || undefined;
  return text !== undefined && kind === "no_cycles" ? `${text}\n{{ctx.help}}` : text;
}

/** Removes the `graph` settings that do not affect this rule. Often none are left. */
function graphFor(kind: string, body: Record<string, unknown>, graph: Graph): Graph | undefined {
  const text = JSON.stringify(body);
  const needed = { ...graph };
  if (!/"imports"/.test(text)) delete needed.manifests;
  if (kind !== "no_isolated_files" && kind !== "imported_by") delete needed.extra_files;
  const isLocal = kind === "forbidden_imports" && !body.transitive && !/circular|less-stable/.test(text);
  if (
    isLocal &&
    !graph.focus &&
    !graph.leading_to &&
    startsInRoots(toList(body.from as string), toList(graph.roots))
  ) {
    delete needed.roots;
    delete needed.depth;
  }
  return Object.values(needed).some((value) => value !== undefined) ? needed : undefined;
}

function startsInRoots(importers: readonly string[], roots: readonly string[]): boolean {
  const wanted = importers.filter((each) => !each.startsWith("!"));
  const folders = roots.flatMap((root) => /^([\w/-]+\/)\*\*$/.exec(root)?.[1] ?? []);
  const isInRoot = (pattern: string): boolean =>
    // With a `|` outside any group, the pattern could match paths outside the folder.
    !pattern.replace(/\([^()]*\)/g, "").includes("|") &&
    folders.some((folder) => new RegExp(`^(?:regex:\\^)?${folder}(?![?*]|\\{\\d)|^${folder}`).test(pattern));
  return wanted.length > 0 && wanted.every(isInRoot);
}
