import { defineKind } from "../../kind/kind.ts";
import { looksBinary } from "../../kind/contents.ts";

export default defineKind({
  summary: "No file is binary.",
  why: "Git cannot show a diff of a binary file or merge it, so changes to the file are not reviewed. Each version of the file also makes every clone larger.",
  description:
    "A file is binary if it starts as a PDF or PNG does, or has no byte-order mark and a zero byte in its first KiB.",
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
      help: "Move it to where binary files are kept, or save it as UTF-8.",
    };
  },
});
