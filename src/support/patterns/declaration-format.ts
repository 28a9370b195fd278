// The patterns of `file_composition`, in the dialect of eslint-plugin-project-structure.
import { getOrCreate } from "../collections.ts";
import { UserError } from "../errors.ts";
import { compileRegex } from "./regex/regex.ts";
import { suggestSpelling } from "../spelling.ts";
import { escapeRegex } from "../text.ts";
import { CASE_PLACEHOLDERS } from "./name-case.ts";

const { camelCase, PascalCase, strictCamelCase, StrictPascalCase, snake_case, SNAKE_CASE } =
  CASE_PLACEHOLDERS;

/** The cases in which an identifier can be written. */
const CASES = { camelCase, PascalCase, strictCamelCase, StrictPascalCase, snake_case, SNAKE_CASE };

const REFERENCES = new Map<string, (fileName: string) => string>([
  ["fileName", toCamel],
  ["FileName", (name) => toCamel(name).replace(/^./u, (first) => first.toUpperCase())],
  ["file_name", toSnake],
  ["FILE_NAME", (name) => toSnake(name).toUpperCase()],
]);

/** An escape is matched first, so that `\{` and `\*` stay as they are. `{2,}` is a quantifier. */
const PARAMETER = /\\.|\{(?!\d+,?\d*\})([^{}]+)\}/g;
const WILDCARD = /\\.|\*\*?/g;

export type Parameters = Readonly<Record<string, string>>;

/** A `format`: a regular expression with `*` as a wildcard, `{parameters}` and references to the file's name. */
export class DeclarationFormat {
  readonly #written: string;
  /** The regex source, with only the references still to be filled in. */
  readonly #source: string;
  readonly #compiled = new Map<string, RegExp>();
  readonly #dependsOnFile: boolean;

  constructor(written: string, parameters: Parameters) {
    this.#written = written;
    this.#source = expand(withWildcards(written), { ...CASES, ...parameters }, []);
    this.#dependsOnFile = withFileName(this.#source, "a") !== this.#source;
    // A bad pattern must fail at load, not at the first name.
    this.test("", "file");
  }

  test(name: string, fileName: string): boolean {
    const compile = () => compileWhole(withFileName(this.#source, fileName, escapeRegex), this.#written);
    return getOrCreate(this.#compiled, this.#dependsOnFile ? fileName : "", compile).test(name);
  }

  /** As written, with the file's name filled in. */
  describe(fileName: string): string {
    return withFileName(this.#written, fileName);
  }
}

/** Compiles a `limitTo`, which supports wildcards but not parameters. */
export function compileLimit(written: string): RegExp {
  return compileWhole(withWildcards(written), written);
}

function compileWhole(source: string, written: string): RegExp {
  try {
    // Unbalanced text such as `a)(b` would pass inside the group.
    compileRegex(source, "", { dialect: "javascript" });
    return compileRegex(`^(?:${source})$`, "", { dialect: "javascript" });
  } catch (cause) {
    if (!(cause instanceof UserError)) throw cause;
    throw new UserError(`\`${written}\` is not a valid pattern: ${cause.problem.split(": ").at(-1)}`, {
      cause,
    });
  }
}

function withWildcards(pattern: string): string {
  return pattern.replace(WILDCARD, (match) => (match === "*" ? ".*" : match === "**" ? "*" : match));
}

function withFileName(pattern: string, fileName: string, quote = (text: string) => text): string {
  return pattern.replace(PARAMETER, (match, name: string | undefined) => {
    const convert = REFERENCES.get(name ?? "");
    return convert ? quote(convert(fileName)) : match;
  });
}

function expand(pattern: string, parameters: Parameters, within: readonly string[]): string {
  return pattern.replace(PARAMETER, (match, name: string | undefined) => {
    if (name === undefined || REFERENCES.has(name)) return match;
    if (within.includes(name)) throw new UserError(`the parameter \`${name}\` includes itself`);
    if (!Object.hasOwn(parameters, name)) {
      const help = suggestSpelling(name, [...Object.keys(parameters), ...REFERENCES.keys()]);
      throw new UserError(`\`{${name}}\` is neither built in nor in \`regexParameters\``, { help });
    }
    return `(?:${expand(parameters[name] ?? "", parameters, [...within, name])})`;
  });
}

// These two functions keep acronyms and split digits as the plugin does (`XMLParser`, `oauth_2_client`), so that its
// users' names stay valid. A character that is not allowed in an identifier, as in `page-404` or `[id]`, separates
// words.
function toCamel(name: string): string {
  const words = (/\p{Ll}/u.test(name) ? name : name.toLowerCase()).match(/[\p{L}\p{N}$]+/gu) ?? [];
  const joined = words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join("");
  return joined.replace(/^./u, (first) => first.toLowerCase());
}

function toSnake(name: string): string {
  const spaced = name.replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})/gu, " ");
  return (spaced.match(/[\p{L}\p{N}$]+/gu) ?? []).join("_").toLowerCase();
}
