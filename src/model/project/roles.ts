// Tells what a file is for, based on its path. Every rule kind and command uses these functions.
import { basename } from "../../support/paths.ts";

/** Files that support the product but are not part of it. */
export type FileRole = "test" | "story" | "fixture" | "example" | "script" | "config";

interface Role {
  /** The word before the extension, as in `cart.test.ts`. */
  suffixes: readonly string[];
  /** Folders in which everything has the role. */
  folders: readonly string[];
}

/** A path has the first role that matches it. */
export const FILE_ROLES: Readonly<Record<FileRole, Role>> = {
  fixture: {
    suffixes: ["fixture", "fixtures"],
    folders: [
      "fixture",
      "fixtures",
      "__fixtures__",
      "test-fixtures",
      "testdata",
      "test-data",
      "__snapshots__",
    ],
  },
  test: {
    suffixes: ["test", "test-d", "tst", "spec", "e2e", "e2e-spec", "cy", "bench"],
    folders: [
      "test",
      "tests",
      "spec",
      "specs",
      "e2e",
      "cypress",
      "test-utils",
      "testing",
      "__tests__",
      "__mocks__",
    ],
  },
  story: { suffixes: ["stories", "story"], folders: [".storybook", "__stories__"] },
  example: { suffixes: [], folders: ["example", "examples", "playground", "playgrounds", "demo", "demos"] },
  script: { suffixes: [], folders: ["scripts"] },
  config: { suffixes: ["config", "setup"], folders: [] },
};

function endingPattern(...roles: FileRole[]): string {
  return String.raw`\.(?:${roles.flatMap((role) => FILE_ROLES[role].suffixes).join("|")})\.[^/]+$`;
}

function folderPattern(role: FileRole): string {
  return `(?:^|/)(?:${FILE_ROLES[role].folders.join("|").replaceAll(".", String.raw`\.`)})/`;
}

/** Tests that are not named as in `cart.test.ts`: those that pytest, Django and Go find. */
const NAMED_TEST = /(?:^|\/)(?:test_[^/]*|[^/]*_test|tests|conftest)\.py$|_test\.go$/;

const ROLE_TESTS = (Object.keys(FILE_ROLES) as FileRole[]).map((role) => {
  const { suffixes, folders } = FILE_ROLES[role];
  const parts = [
    suffixes.length > 0 && endingPattern(role),
    folders.length > 0 && folderPattern(role),
    role === "test" && NAMED_TEST.source,
  ];
  return { role, pattern: new RegExp(parts.filter(Boolean).join("|")) };
});

/** How the names of tests, benchmarks and stories end. */
export const TEST_ENDING = new RegExp(endingPattern("test", "story"));

const IN_TEST_FOLDER = new RegExp(folderPattern("test"));
const TOOL_FOLDER = /^__\w+__$/;
const IN_TOOL_FOLDER = /(?:^|\/)__\w+__\//;

/** Undefined for a file of the product itself. */
export function roleOf(path: string): FileRole | undefined {
  return ROLE_TESTS.find(({ pattern }) => pattern.test(path))?.role;
}

/** Whether the file is a test or a story, based on its name or its folder. Both use code from the outside. */
export function isTestFile(path: string): boolean {
  return TEST_ENDING.test(path) || NAMED_TEST.test(path) || IN_TEST_FOLDER.test(path);
}

const TEST_OR_SAMPLE = new RegExp(
  [
    endingPattern("fixture", "test", "story"),
    NAMED_TEST.source,
    ...(["fixture", "test", "story"] as const).map(folderPattern),
  ].join("|"),
);
const IN_EXAMPLE_FOLDER = new RegExp(folderPattern("example"));
/**
 * Inside these folders, a folder with a name such as `examples` is a route or a feature. The demos of a single
 * component are nested deeper.
 */
const IN_FEATURE_FOLDER = new RegExp(
  String.raw`(?:^|/)(?:(?:app|pages|routes|features|modules)/(?:\([^/]*\)/)*(?:${FILE_ROLES.example.folders.join("|")})|` +
    "(?:src|lib|components)/(?:demo|playground))/",
  "g",
);

/** A test, a story, a fixture or an example: code that uses the product but is not part of its architecture. */
export function isTestOrSample(path: string): boolean {
  return TEST_OR_SAMPLE.test(path) || IN_EXAMPLE_FOLDER.test(path.replace(IN_FEATURE_FOLDER, "/"));
}

export function isInTestFolder(path: string): boolean {
  return IN_TEST_FOLDER.test(path);
}

/** `__tests__`, `__mocks__`, `__snapshots__` and the like. */
export function isToolFolderName(name: string): boolean {
  return TOOL_FOLDER.test(name);
}

export function isInToolFolder(path: string): boolean {
  return IN_TOOL_FOLDER.test(path);
}

/** A path up to the last folder that a package manager fills. */
export const INSTALL_FOLDER = /^(?:.*\/)?(?:node_modules|bower_components)\//;

/** Whether a package manager put the file there. */
export function isInstalledFile(path: string): boolean {
  return (path.includes("node_modules/") || path.includes("bower_components/")) && INSTALL_FOLDER.test(path);
}

/** How the configs of tools are named, whichever tool it is. */
const CONFIG_NAME =
  /\.(?:config|conf|setup)\.|^\.\w[\w-]*rc(?:\.|$)|^(?:[Gg]ulp|[Gg]runt|danger|plop)file\.|^(?:nodemon|pm2|cdk|jsr|typedoc|firebase|fly|render|serverless)\.(?:json|toml|ya?ml)$/;
/** In a folder of tests, these are tests and the samples that tests read. */
const PLAIN_TEST_NAME = /(?:\/|[_-])(?:test|spec|setup)\.\w+$|\.(?:tests|specs)\.\w+$/;
const SAMPLE_FOLDER = /\/(?:samples?|cases|inputs?|outputs?|expected|snapshots|[\w-]*fixture[\w-]*)\//;
/** Inside the source folders of a product, a folder with such a name is an ordinary feature. */
const EXAMPLE_FOLDER = /^(?:examples?|demos?|playgrounds|(?!(?:src|app|lib|components)\/).+\/examples)\//;
/** The files in these folders are served or copied unchanged. */
const ASSET_FOLDER = /^(?:public|static)\//;
/** Plain scripts in a nested folder with such a name are static files too, unless the folder is part of the program. */
const DEEP_ASSET =
  /^(?!(?:.*\/)?(?:src|lib|api|routes|controllers|components)\/)(?:.*\/)?(?:public|static|wwwroot)\/.*\.m?js$/;
const TYPE_TEST = /(?:^|\/)(?:tests?\/(?:types?|typescript|typings)|test-d|type-?tests?)\/.*\.[cm]?tsx?$/;
const EXAMPLE_IN_DOCS = /(?:^|\/)docs?\/(?:.+\/)?(?:examples?|demos?)\//;
const HIDDEN = /(?:^|\/)\.[^/]/;

export const TOOL_CONFIG = "a tool's config, according to its name";

/** Why a source file is used without an import, in any framework. `inPackage` is its path relative to its package. */
export function supportReason(path: string, inPackage: string): string | undefined {
  if (TEST_ENDING.test(path) || isInToolFolder(path)) return "a test or a story, according to its name";
  if (NAMED_TEST.test(path)) return "a test, according to its name";
  if (TYPE_TEST.test(path)) return "a type test";
  if (isConfigName(basename(path)) || HIDDEN.test(path)) return TOOL_CONFIG;
  const role = roleOf(path);
  if (role === "test" && PLAIN_TEST_NAME.test(path)) return "a test, according to its name";
  if (role === "fixture" || (role === "test" && SAMPLE_FOLDER.test(path))) return "a fixture";
  if (ASSET_FOLDER.test(inPackage) || DEEP_ASSET.test(inPackage)) return "a static file";
  const isExample = role === "example" && (EXAMPLE_FOLDER.test(inPackage) || EXAMPLE_IN_DOCS.test(path));
  return isExample ? "an example" : undefined;
}

export function isConfigName(name: string): boolean {
  return CONFIG_NAME.test(name);
}

const DATA_OR_RC = /\.(?:jsonc?|json5|ya?ml|toml)$|(?:^|\/)(?:\.\w+rc[^/]*|\.[\w-]+\/(?:main|config)\.\w+)$/;

/**
 * Whether a quoted word in the file may be a folder, as in `"include": ["src"]`. A plain `config.ts` belongs to the
 * program, not to a tool.
 */
export function mayBeConfig(path: string): boolean {
  return DATA_OR_RC.test(path) || (path.includes(".conf") && roleOf(basename(path)) === "config");
}

/** `tasks/` and `tools/` also contain tests. Reading each test as a config would evaluate much of the program. */
export function isBuildScript(path: string): boolean {
  if (TEST_ENDING.test(path)) return false;
  return (
    roleOf(path) === "script" ||
    /[/-]config\.\w+$/.test(path) ||
    /(?:^|\/)(?:tools|tasks|build|bundle|esbuild)[./-]/.test(path)
  );
}

/** The names of index files, which represent their folder. */
export const INDEX_NAMES = {
  /** Any file that an import of a folder can resolve to. */
  any: /^index\.(?:d\.)?[^.]+$/,
  /** Source files, including components and type declarations. */
  source: /^index\.(?:(?:d\.)?[cm]?ts|[cm]?js|[jt]sx|vue|svelte|astro)$/,
  /** Scripts. Only these can be barrel files. */
  script: /^index\.(?:[jt]sx?|[cm][jt]s)$/,
  /** The index files that the compiler and Node try by default. */
  implicit: /^index\.[jt]sx?$/,
  /** The file that is a Python package itself, and not one of its modules. */
  package: /^__init__\.pyi?$/,
} as const;

export function isIndexFile(path: string, sort: keyof typeof INDEX_NAMES = "any"): boolean {
  return INDEX_NAMES[sort].test(basename(path));
}

/** React Native's variants of one module, as in `button.ios.tsx`. */
export const PLATFORM_ENDING = /\.(?:ios|android|native|web|windows|macos)\.[cm]?[jt]sx?$/;

/** The dependencies that give those endings their meaning. */
export const PLATFORM_PACKAGES = ["react-native", "react-native-web", "expo"];
