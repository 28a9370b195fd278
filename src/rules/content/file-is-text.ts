import { defineKind } from "../../kind/kind.ts";
import { looksBinary } from "../../kind/contents.ts";

export default defineKind({
  summary: "No file is binary.",
  why: "Git cannot show a diff of a binary file or merge it, so changes to the file are not reviewed. Each version of the file also makes every clone larger.",
  description:
    "A file counts as binary if it starts with the signature of a PDF or PNG file. It also counts " +
    "as binary if its first KiB contains a zero byte and it has no byte-order mark.",
  paths: "optional",
  options: {},
  examples: [
    {
      rule: { paths: "src/**" },
      good: { "src/logo.svg": "<svg/>\n" },
      bad: { "src/manual.pdf": "%PDF-1.7\n" },
    },
  ],
  checkFile({ bytes }) {
    if (!looksBinary(bytes)) return undefined;
    return {
      message: "the file is binary",
      help: "Move the file to a folder for binary files. If it is text, save it as UTF-8.",
    };
  },
});
