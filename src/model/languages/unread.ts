// The languages that espalier recognises by a file's extension, but whose imports it does not read.
import { extname } from "../../support/paths.ts";
import { isInstalledFile } from "../project/roles.ts";
import type { Tree } from "../project/tree.ts";
import { languageOf } from "./languages.ts";

/** Shell scripts and build files such as `build.gradle.kts` are left out: they are not the code of a product. */
const EXTENSIONS = {
  C: ".c .h",
  "C#": ".cs",
  "C++": ".cc .cpp .cxx .hh .hpp .hxx",
  Clojure: ".clj .cljc .cljs",
  CoffeeScript: ".coffee",
  Dart: ".dart",
  Elixir: ".ex",
  Elm: ".elm",
  Erlang: ".erl",
  "F#": ".fs",
  Groovy: ".groovy",
  Haskell: ".hs",
  Java: ".java",
  Julia: ".jl",
  Kotlin: ".kt",
  Lua: ".lua",
  "Objective-C": ".m .mm",
  OCaml: ".ml",
  Perl: ".pl .pm",
  PHP: ".php",
  Python: ".py .pyi",
  R: ".r .R",
  Ruby: ".rb",
  Rust: ".rs",
  Scala: ".scala",
  Solidity: ".sol",
  Swift: ".swift",
  "Visual Basic": ".vb",
  Zig: ".zig",
};

const BY_EXTENSION = new Map(
  Object.entries(EXTENSIONS).flatMap(([name, list]) => list.split(" ").map((extension) => [extension, name])),
);

/** The name of a source file's language, if the file's imports are not read. */
export function unreadLanguageOf(tree: Tree, path: string): string | undefined {
  const language = languageOf(path);
  if (language) return language.leavesOut?.(tree, path) ? language.leftOutName : undefined;
  const name = BY_EXTENSION.get(extname(path));
  return name === undefined || isInstalledFile(path) ? undefined : name;
}
