import { basename, join } from "node:path";
import { isSourceFile } from "../../model/languages/javascript/source-files.ts";
import type { Project } from "../../model/project/project.ts";
import { Place } from "../../support/documents/place.ts";
import { readText } from "../../support/documents/read.ts";
import { ancestors } from "../../support/paths.ts";
import { escapeGlob, matchGlobs } from "../../support/patterns/glob.ts";
import { LineIndex } from "../../support/positions.ts";
import { listed } from "../../support/text.ts";
import { ignoredSources, isBuildOutput } from "../ignored-sources.ts";
import type { Translator } from "../translator.ts";
import { unlessUnsupported, Unsupported } from "../unsupported.ts";
import { withoutUndefined } from "../without-undefined.ts";
import { variantsOf } from "./cascade.ts";
import { type Entry, EntryReader } from "./entries.ts";
import { OXLINT_NAMES } from "./format.ts";
import { standInAmong } from "./loading/stand-in.ts";
import { plugins } from "./plugins.ts";
import type { RuleRequest, RuleTranslator } from "./rule-translator.ts";
import { everyHidden, type Globs, hiddenFiles, matchScope, nativeGlobs, toPathFields } from "./scopes.ts";
import { subconfigs } from "./subfolders.ts";

const SOURCES = "**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte,astro}";

interface KnownRule {
  /** Includes the plugin's prefix. */
  name: string;
  translate: RuleTranslator;
  settingsPrefix: string | undefined;
  judgesAllFiles: boolean;
}

type Shared = Pick<RuleRequest, "project" | "leftOut" | "files" | "aliases" | "tsconfigs">;

export default {
  async translate({ file, project, untrusted }) {
    const shared: Shared = { project, leftOut: [], files: [], aliases: {}, tsconfigs: {} };
    const readers = await readConfigs(file, shared, untrusted);
    const rules: Record<string, unknown>[] = [];
    let isAbsent = true;
    for (const [folder, reader] of readers) {
      const own: typeof rules = [];
      for (const name of namesTurnedOn(reader.entries)) {
        const known = await knownRule(name, reader.entries);
        if (!known) continue;
        isAbsent = false;
        own.push(
          ...(await unlessUnsupported(name, shared.leftOut, () => translateRule(known, reader, shared))),
        );
      }
      if (own.length > 0) shared.leftOut.push(...ignoredButLinted(reader, own, project));
      rules.push(
        ...own.map((rule) => (folder === "" ? rule : { ...rule, id: `${String(rule.id)}:${folder}` })),
      );
    }
    const missing = [...new Set([...readers.values()].flatMap((reader) => reader.missingPackages))];
    if (isAbsent && missing.length > 0) {
      const names = listed(
        missing.map((name) => `\`${name}\``),
        "or",
      );
      shared.leftOut.push(
        `any rules that come from ${names} are not checked, because that config could not be loaded`,
      );
    }
    const unlessEmpty = <Settings extends object>(map?: Settings) =>
      map && Object.keys(map).length > 0 ? map : undefined;
    const [aliases, tsconfigs] = [unlessEmpty(shared.aliases), unlessEmpty(shared.tsconfigs)];
    const linter = OXLINT_NAMES.includes(basename(file)) ? "oxlint" : "ESLint";
    return {
      config: withoutUndefined({ aliases, tsconfigs, rules }),
      isAbsent,
      leftOut: [...new Set(shared.leftOut)],
      notes:
        rules.length > 0 ? [`${linter} still runs these rules until you remove them from its config`] : [],
      files: [...[...readers.values()].flatMap((reader) => reader.files), ...shared.files],
    };
  },
} satisfies Translator;

/** Assumes that ESLint ignores build output, because we do not load the presets that ignore it. */
function ignoredButLinted(reader: EntryReader, rules: Record<string, unknown>[], project: Project): string[] {
  const isShown = matchScope({ within: [], outside: everyHidden(reader.hidden) });
  const scopes = rules.map(({ paths = "**" }) => matchGlobs(paths as string | string[]));
  return ignoredSources(project, {
    isScanned: (file) =>
      !isBuildOutput(project, file) && isShown(file) && scopes.some((holds) => holds(file)),
    mayEnter: (folder) => !isBuildOutput(project, folder),
  });
}

/** One reader for the root, and one for each folder that has an independent config. */
async function readConfigs(
  file: string,
  { project, leftOut }: Shared,
  untrusted: boolean | undefined,
): Promise<Map<string, EntryReader>> {
  const readers = new Map([["", new EntryReader(project, untrusted)]]);
  await readers.get("")!.read(file, "");
  for (const { path, folder, role, cwd, namesOurRules } of subconfigs(project, basename(file))) {
    const outer = readers.get(ancestors(path).find((each) => readers.has(each))!)!;
    const isHidden = !matchScope({ within: [], outside: everyHidden(outer.hidden) })(path);
    if (role === "replaces") {
      outer.hidden.push({ folder: "", ignores: [`${escapeGlob(folder)}/**`] });
      if (isHidden && cwd === "") continue;
      readers.set(folder, new EntryReader(project, untrusted, cwd));
      if (namesOurRules) await readers.get(folder)!.read(join(project.root, path), folder);
    } else if (isHidden && !project.tree.hasFile("nx.json")) continue;
    else if (role === "adds" && (namesOurRules || /ignore/i.test(project.text(path) ?? "")))
      await outer.read(join(project.root, path), folder);
    else if (role === "unused" && namesOurRules)
      leftOut.push(`\`${path}\` is not read, since ESLint uses it only when it is run in that folder`);
  }
  return readers;
}

function namesTurnedOn(entries: readonly Entry[]): Set<string> {
  const isOn = ([, value]: [string, unknown]): boolean => !/^(?:off|0)$/i.test(String([value].flat()[0]));
  return new Set(entries.flatMap(({ rules }) => Object.entries(rules).filter(isOn)).map(([name]) => name));
}

async function knownRule(name: string, entries: readonly Entry[]): Promise<KnownRule | undefined> {
  const [, prefix = "", rule = ""] = /^(.+)\/([^/]+)$/.exec(name) ?? [];
  const behind = entries.map((entry) => entry.plugins[prefix]).find(Boolean);
  const plugin =
    plugins.find(({ packages }) => packages.includes(behind ?? "")) ??
    plugins.find(({ prefixes }) => prefixes.includes(prefix));
  const translators = (await plugin?.load())?.rules ?? {};
  const translate = Object.hasOwn(translators, rule) ? translators[rule] : undefined;
  return (
    translate && {
      name,
      translate,
      settingsPrefix: plugin!.settings,
      judgesAllFiles: plugin!.aboutAllFiles === rule,
    }
  );
}

async function translateRule(
  { name, translate, settingsPrefix, judgesAllFiles }: KnownRule,
  reader: EntryReader,
  shared: Shared,
): Promise<Record<string, unknown>[]> {
  const { tree } = shared.project;
  const hidden = hiddenFiles(reader.hidden, shared.project);
  const visited = judgesAllFiles ? visitedFiles(reader.entries) : undefined;
  const isShown = matchScope({ within: visited ? [visited] : [], outside: hidden });
  const files = tree.files.filter((file) => (visited ?? isSourceFile(file)) && isShown(file));
  const place = placeOf(name, reader.files).at("rules", name);

  const rules: Record<string, unknown>[] = [];
  const variants = variantsOf(name, settingsPrefix, reader.entries, files, place);
  for (const { options, settings, scope, level, levels } of variants) {
    const source = standInAmong([options, settings]);
    if (source !== undefined)
      throw new Unsupported(`its options come from \`${source}\`, which is not loaded`);
    const settingsPlace = placeOf(Object.keys(settings)[0] ?? name, reader.files).at("settings");
    const bodies = await translate({
      ...shared,
      cwd: reader.cwd,
      options,
      place: place.at(1),
      settings,
      settingsPlace,
    });
    for (const { kind, part, within = [], outside = [], ...body } of bodies) {
      const isVisited =
        !visited ||
        visited.includes("**") ||
        scope.within.some((globs) => globs.every((glob) => visited.includes(glob)));
      const whole = {
        within: [...scope.within, ...within, ...(isVisited ? [] : [visited])],
        outside: [...scope.outside, ...hidden, ...outside],
      };
      rules.push({
        id: part === undefined ? name : `${name}:${part}`,
        kind,
        level: level === "error" ? undefined : level,
        eslint_rule: name,
        ...toPathFields(whole, levels),
        ...body,
      });
    }
  }
  return rules;
}

/** ESLint lints a file that is not a source only if an entry's `files` select that type of file. */
function visitedFiles(entries: readonly Entry[]): Globs {
  const asked = entries
    .flatMap(({ limits }) => limits.slice(-1))
    .flatMap(({ folder, files = [] }) =>
      files
        .filter((glob) => (glob === "**" && folder === "") || !/^!|(?:^|\/)\*\*?$/.test(glob))
        .flatMap((glob) => nativeGlobs(glob, folder)[0]!),
    );
  return asked.includes("**") ? ["**"] : [...new Set([SOURCES, ...asked])];
}

/**
 * A config that is built in code has no positions for its keys. So an error points to where the name appears
 * in the text.
 */
function placeOf(key: string, files: readonly string[]): Place {
  const file = files.find((each) => readText(each).includes(key));
  if (file === undefined) return Place.named(files[0]!);
  const text = readText(file);
  return new Place({ file, data: undefined, locate: () => new LineIndex(text).position(text.indexOf(key)) });
}
