// Most scripts that load anything are tests, which mock a module or read a sample by a path that is spelt out.
import type { ComputedPath, FoundReference, WrittenPaths } from "../../../reference.ts";
import { STRING, unquote } from "../scan/grammar.ts";
import { mayLoad } from "./hints.ts";
import { MOCK, MOCKERS } from "./literals.ts";

const { raw } = String;

const TYPE_ARGUMENT = raw`<(?:typeof import\(\s*(?:${STRING})\s*\)|[\w ]+)>`;
const MOCK_CALL = raw`\b(vi|jest)\.(?:${MOCKERS})(?:${TYPE_ARGUMENT})?\(\s*(${STRING})(?=\s*[,)])`;
const FILE_BESIDE = raw`\b(?:join|resolve)\(\s*__dirname((?:\s*,\s*["'][\w./-]+["'])+)(?<=\w\.\w+["'])\s*,?\s*\)`;
const PLAIN_LOAD = new RegExp(`${MOCK_CALL}|${FILE_BESIDE}`, "g");

/** Every load of the code, and whatever only looks like one, as in a comment. Undefined if that takes a parse. */
export function plainLoads(code: string): WrittenPaths | undefined {
  const references: FoundReference[] = [];
  const computed: ComputedPath[] = [];
  const rest = code.replace(
    PLAIN_LOAD,
    (match, runner: string, literal: string, segments: string, start: number) => {
      if (runner) {
        const form = runner === "jest" ? "require" : "import";
        const end = start + match.length;
        references.push({ strength: "load", via: MOCK, form, specifier: unquote(literal), start, end });
      } else {
        const prefix = [".", ...segments.match(/[\w./-]+/g)!].join("/");
        computed.push({ strength: "load", via: "a computed path", prefix, whole: true, start });
      }
      return "";
    },
  );
  return mayLoad(rest) ? undefined : { references, computed };
}
