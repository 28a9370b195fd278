// The table of all the names by which a script loads a file. The lexer gets its list of words from here.
import { type FoundReference, isExternalUrl, type Span } from "../../../reference.ts";
import { WATCH_CALLS, WATCH_FOLDERS, WATCH_KEYS, WATCH_MENTIONS } from "../lexer/settings.ts";

/** A reference without its text and position. */
export type Sort = Omit<FoundReference, "specifier" | "start" | "end">;

export const MOCK = "a mock";

const mock = (form: Sort["form"]): Sort => ({ strength: "load", via: MOCK, form });
export const resolved = (form: Sort["form"]): Sort => ({ strength: "load", via: "a resolved path", form });
export const REQUIRED: Sort = { strength: "load", via: "`require`", form: "require" };
export const OWN_URL: Sort = { strength: "load", via: "`new URL`", syntax: "url" };
const WORKER: Sort = { strength: "load", via: "a worker's URL", syntax: "page", tentative: true };

const MOCKERS = [
  "mock unmock doMock doUnmock dontMock setMock deepUnmock unstable_mockModule unstable_unmockModule",
  "requireActual requireMock importActual importMock createMockFromModule genMockFromModule",
].flatMap((names) => names.split(" "));

/**
 * The functions that take a path as their first argument. Each row has a test for the text up to the last dot, and the
 * names after that dot. A test that is a plain string must equal that whole text.
 */
const CALLEES: readonly (readonly [before: string | RegExp, names: readonly string[], Sort])[] = [
  // Without an object, it is a later call of `jest.mock("a").mock("b")`.
  [/^(?:jest)?\.$/, MOCKERS, mock("require")],
  ["", ["proxyquire", "rewire"], mock("require")],
  [/^(?:vi|vitest)\.$/, MOCKERS, mock("import")],
  [/(?:^|\.)mock\.$/, ["module"], mock("import")],
  ["", ["esmock"], mock("import")],
  ["require.", ["resolve", "resolveWeak"], resolved("require")],
  ["import.meta.", ["resolve"], resolved("import")],
  ["module.", ["require"], REQUIRED],
  [/^/, ["Worker", "SharedWorker"], WORKER],
  [/\bserviceWorker\.$/, ["register"], WORKER],
  [/Worklet\.$/, ["addModule"], WORKER],
];

const CALLEE_NAMES = new Set(CALLEES.flatMap(([, names]) => names));

/** Angular and Stencil. */
export const COMPONENT_KEYS: readonly string[] = ["templateUrl", "styleUrl", "styleUrls"];

/** The functions that load every file of a folder. */
export const FOLDER_LOADERS: readonly string[] = [
  "requireAll",
  "requireDir",
  "requireDirectory",
  "commandDir",
];

/** The functions that list, copy or serve a folder. That is only weak evidence that its files are in use. */
const FOLDER_READERS =
  "readdir readdirSync opendir opendirSync cpSync copySync fs.cp fs.copy static fromAsset".split(" ");

/** Each of its arguments is a path, so the parser reads its calls. */
export const IMPORT_SCRIPTS = "importScripts";

/** Only the parser can work out what these load. `meta.` is `import.meta.`, and `*` matches any ending. */
const COMPUTING_NAMES = [
  "__dirname __filename meta.dirname meta.dir meta.filename meta.url",
  "meta.glob meta.globEager meta.globEagerDefault meta.webpackContext Astro.glob require.context",
  "autoload*",
].flatMap((names) => names.split(" "));

export const WATCHED_NAMES: ReadonlyMap<string, number> = new Map([
  ...CALLEES.flatMap(([before, names]) => {
    const object = typeof before === "string" ? (/\w+\.$/.exec(before)?.[0] ?? "") : "";
    return names.map((name) => [object + name, WATCH_CALLS] as const);
  }),
  [IMPORT_SCRIPTS, WATCH_CALLS],
  ...FOLDER_READERS.map((name) => [name, WATCH_FOLDERS] as const),
  ...COMPONENT_KEYS.map((name) => [name, WATCH_KEYS] as const),
  ...[...COMPUTING_NAMES, ...FOLDER_LOADERS].map((name) => [name, WATCH_MENTIONS] as const),
]);

/** How the first argument of a callee such as `jest.mock` names a file, if it does. */
export function sortOfCallee(dottedName: string): Sort | undefined {
  const object = dottedName.slice(0, dottedName.lastIndexOf(".") + 1);
  const name = dottedName.slice(object.length);
  if (!CALLEE_NAMES.has(name)) return undefined;
  return CALLEES.find(
    ([before, names]) =>
      names.includes(name) && (typeof before === "string" ? before === object : before.test(object)),
  )?.[2];
}

/** AngularJS uses the same keys for URLs of the site, which do not start with a dot. */
export function sortOfKey(key: string, path: string): Sort {
  return { strength: "load", via: `\`${key}\``, syntax: "file", tentative: !path.startsWith(".") };
}

/** Gives no reference for the URL of another site, or for the URL of the file's own folder. */
export function referenceOf(specifier: string, { start, end }: Span, sort: Sort): FoundReference[] {
  if (sort.syntax !== undefined && isExternalUrl(specifier)) return [];
  return sort === OWN_URL && /^\.?\/?$/.test(specifier) ? [] : [{ ...sort, specifier, start, end }];
}
