import { basename, resolve } from "node:path";
import { Place } from "../support/documents/place.ts";
import { isEncodingGuessed } from "../support/documents/read.ts";
import { shownPath } from "../support/documents/shown-path.ts";
import { escapeGlob } from "../support/patterns/glob.ts";
import { withTrustOfCommand } from "../support/untrusted.ts";
import type { Config, ConfigRequest, ProjectOpener } from "./config.ts";
import { configsBelow } from "./configs-below.ts";
import { configsIn, type Discovery, isEmpty, isSecondary, namedConfig, searchUpward } from "./discover.ts";
import { finishRules } from "./finish.ts";
import { emptyLayer, joinLayers, type Layer, type Loading, startLoading } from "./layer.ts";
import { readOwnFiles } from "./own-files.ts";
import { directRoute, parseSource, readLayer } from "./read-layer.ts";
import { confinedToCheckout, isUnderPolicy } from "./trust.ts";

const DEFAULT_FIX_SIZE_LIMIT = 1024 * 1024;

export function hasOwnConfig(folder: string): boolean {
  return !isSecondary(configsIn(folder));
}

export function loadConfig(given: ConfigRequest, openProject?: ProjectOpener): Promise<Config> {
  const request = withTrustOfCommand(given);
  return confinedToCheckout(request, () => findAndRead(request, openProject));
}

async function findAndRead(request: ConfigRequest, openProject?: ProjectOpener): Promise<Config> {
  const { cwd, config, untrusted = false } = request;
  const loading = startLoading(cwd, untrusted, openProject);
  if (typeof config === "object") return finish("native", await readData("config", config, loading), loading);

  const found = config === undefined ? searchUpward(cwd) : await namedConfig(resolve(cwd, config), cwd);
  loading.root = isUnderPolicy(request) ? cwd : found.root;
  if (isEmpty(found)) return defaultConfig(loading);
  const [native, ...shadowed] = found.native;
  if (native === undefined) {
    const layer = await readOtherTools(found, loading);
    if (!layer && config === undefined) return defaultConfig({ ...loading, root: cwd });
    return finish("foreign", layer ?? emptyLayer(), loading);
  }
  for (const file of shadowed) {
    loading.notices.push({
      path: basename(file),
      message: `this config is not read, because ${basename(native)} takes precedence`,
    });
  }
  return finish("native", await readOwnFiles(native, loading), loading);
}

async function defaultConfig(loading: Loading): Promise<Config> {
  const layer = await readData("the default config", { extends: "espalier:recommended" }, loading);
  const config = await finish("default", layer, loading);
  // The rules reuse this snapshot, so the tree is not walked twice.
  const below = await configsBelow(loading.openProject(config.root, config), config);
  return { ...config, notices: [...config.notices, ...below] };
}

function readData(name: string, data: object, loading: Loading): Promise<Layer> {
  return readLayer(parseSource(Place.named(name, data).document), directRoute, loading);
}

/** Undefined if none of the files turns out to be a config. */
async function readOtherTools({ alint, foreign }: Discovery, loading: Loading): Promise<Layer | undefined> {
  const alintLayer = alint === undefined ? undefined : await readOwnFiles(alint, loading);
  let layer = alintLayer;
  if (foreign.length === 0) return layer;
  const { documentOf, translateTogether } = await import("./foreign.ts");
  for (const translation of await translateTogether(foreign, alintLayer, loading, true)) {
    const source = parseSource(documentOf(translation));
    layer = joinLayers(layer ?? emptyLayer(), await readLayer(source, directRoute, loading));
  }
  return layer;
}

async function finish(source: Config["source"], layer: Layer, loading: Loading): Promise<Config> {
  const { rules, env } = await finishRules(layer, loading);
  const { respect_gitignore = true, fix_size_limit = DEFAULT_FIX_SIZE_LIMIT, baseline } = layer.settings;
  const alintBaseline =
    baseline === undefined
      ? undefined
      : (await import("../compat/alint/baseline.ts")).readAlintBaseline(baseline, loading);
  const hidden = baseline === undefined ? [] : [`/${escapeGlob(baseline)}`];
  if (rules.length === 0 && loading.files.size > 0)
    loading.notices.push({ message: "the config has no rules, so nothing is checked" });
  for (const file of [...loading.files].filter(isEncodingGuessed)) {
    const path = shownPath(file, loading.root);
    loading.notices.push({ path, message: "this config is not UTF-8, and was read as Latin-1" });
  }
  return {
    root: loading.root,
    source,
    files: [...loading.files],
    rules,
    facts: layer.facts,
    vars: layer.vars,
    env,
    alintBaseline,
    known: loading.known,
    ignore: [...new Set([...layer.ignore, ...hidden])],
    respectGitignore: respect_gitignore,
    declared: layer.declared,
    fixSizeLimit: fix_size_limit,
    notices: loading.notices,
  };
}
