import { basename, childPath, dirname, extname } from "../../../../support/paths.ts";
import { JAVASCRIPT_EXTENSION } from "../source-files.ts";

/** A way to write the end of a file's path, such as `src/a` or `src/a/index.js` for `src/a/index.ts`. */
export interface Spelling {
  path: string;
  /** Whether it stops at the folder and leaves the file to be inferred. */
  isFolder: boolean;
}

/** The last segment of an existing specifier, and the name of the file that it leads to. */
interface Ending {
  written: string;
  name: string;
}

const IMPLIED_EXTENSION = /(?:\.d)?\.[jt]sx?$/;
const TYPESCRIPT_EXTENSION = /(?:\.d)?\.([cm]?)tsx?$/;

/**
 * The ways to write `target` in the style of `like`, best first. `extension` overrides whether to write an
 * extension.
 */
export function spellingsOf(
  target: string,
  like: Ending | undefined,
  extension: boolean | undefined,
): Spelling[] {
  const file = (path: string): Spelling => ({ path, isFolder: false });
  const { written = "", name = "" } = like ?? {};
  const isCompiled =
    JAVASCRIPT_EXTENSION.test(written) &&
    !name.startsWith(`${written}.`) &&
    name.startsWith(`${written.replace(JAVASCRIPT_EXTENSION, "")}.`);
  // Through a symlink or an alias, the specifier can have a full file name that differs from the real name.
  const hasSameExtension =
    extname(written) !== "" &&
    extname(written) === extname(name) &&
    !name.startsWith("index.") &&
    !name.startsWith(`${written}.`);
  const isWhole = like !== undefined && (written === name || `_${written}` === name || hasSameExtension);
  const plain =
    name.startsWith("_") && !written.startsWith("_") && /\.s[ac]ss$/.test(name)
      ? withoutUnderscore(target)
      : target;

  if (extension ?? (isWhole || isCompiled)) {
    const keepsOwn =
      isWhole && !isCompiled && (extension === undefined || TYPESCRIPT_EXTENSION.test(written));
    const compiled =
      isCompiled && extname(name) === extname(target)
        ? target.replace(TYPESCRIPT_EXTENSION, extname(written))
        : target.replace(TYPESCRIPT_EXTENSION, ".$1js");
    return [keepsOwn ? plain : compiled, target].map(file);
  }
  const bare = withoutImplied(plain, isWhole || isCompiled ? undefined : like);
  const isIndex = /^_?index$/.test(basename(bare));
  const namesIndex = /^_?index$/.test(written) || (extension === undefined && /^_?index\./.test(written));
  return [
    ...(isIndex && !namesIndex ? [{ path: dirname(bare), isFolder: true }] : []),
    file(bare),
    file(target),
  ];
}

/** Leaves out what `like` leaves out, which may be more than an extension: `.ios.ts`. */
function withoutImplied(path: string, like: Ending | undefined): string {
  const name = like?.name.replace(/^_(?=.*\.s[ac]ss$)/, "") ?? "";
  const shown = [
    like?.written.replace(/^_(?=.)/, (mark) => (name.startsWith("_") ? mark : "")),
    "index",
  ].find((start) => name.startsWith(`${start}.`));
  const implied = shown === undefined ? "" : name.slice(shown.length);
  return implied !== "" && path.endsWith(implied)
    ? path.slice(0, -implied.length)
    : path.replace(IMPLIED_EXTENSION, "");
}

function withoutUnderscore(path: string): string {
  return childPath(dirname(path), basename(path).replace(/^_/, ""));
}
