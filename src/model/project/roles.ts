// What a file is for, as far as its path tells. Every kind and command asks here.
import { basename } from "../../support/paths.ts";

/** Files that serve the product and are no part of it. */
export type FileRole = "test" | "story" | "fixture" | "example" | "script" | "config";

interface Role {
  /** The word before the extension, as in `cart.test.ts`. */
  suffixes: readonly string[];
  /** Folders in which everything has the role. */
  folders: readonly string[];
}

/** The first role that fits a path is its role. */
export const FILE_ROLES: Readonly<Record<FileRole, Role>> = {
  fixture: {
    suffixes: ["fixture", "fixtures"],
    folders: ["fixture", "fixtures", "__fixtures__", "testdata", "__snapshots__"],
  },
  test: {
    suffixes: ["test", "test-d", "spec", "e2e", "e2e-spec", "cy", "bench"],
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

const ROLE_TESTS = (Object.keys(FILE_ROLES) as FileRole[]).map((role) => {
  const { suffixes, folders } = FILE_ROLES[role];
  const parts = [suffixes.length > 0 && endingPattern(role), folders.length > 0 && folderPattern(role)];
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

/** A test or a story, by its name or its folder. Both use code as an outsider does. */
export function isTestFile(path: string): boolean {
  return TEST_ENDING.test(path) || IN_TEST_FOLDER.test(path);
}

const TEST_OR_SAMPLE = new RegExp(
  [
    endingPattern("fixture", "test", "story"),
    ...(["fixture", "test", "story", "example"] as const).map(folderPattern),
  ].join("|"),
);

/** A test, a story, a fixture or an example: code that uses the product, and has no place in its architecture. */
export function isTestOrSample(path: string): boolean {
  return TEST_OR_SAMPLE.test(path);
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

const INSTALLED = /(?:^|\/)node_modules\//;

/** Whether a package manager put the file there. */
export function isInstalledFile(path: string): boolean {
  return path.includes("node_modules/") && INSTALLED.test(path);
}

/** The names of the files that stand for their folder. */
export const INDEX_NAMES = {
  /** Whatever a specifier that names a folder can lead to. */
  any: /^index\.(?:d\.)?[^.]+$/,
  /** Sources, with components and declarations. */
  source: /^index\.(?:(?:d\.)?[cm]?ts|[cm]?js|[jt]sx|vue|svelte|astro)$/,
  /** Scripts, which alone can be barrels. */
  script: /^index\.(?:[jt]sx?|[cm][jt]s)$/,
  /** Those that the compiler and Node try for a folder without being told. */
  implicit: /^index\.[jt]sx?$/,
} as const;

export function isIndexFile(path: string, sort: keyof typeof INDEX_NAMES = "any"): boolean {
  return INDEX_NAMES[sort].test(basename(path));
}

/** React Native's variants of one module, as in `button.ios.tsx`. */
export const PLATFORM_ENDING = /\.(?:ios|android|native|web)\.[cm]?[jt]sx?$/;

/** The dependencies that give those endings their meaning. */
export const PLATFORM_PACKAGES = ["react-native", "react-native-web", "expo"];
