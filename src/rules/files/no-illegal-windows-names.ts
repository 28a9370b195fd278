import { defineKind } from "../../kind/kind.ts";

const PROBLEMS = [
  { regex: /[<>:"|?*\\\0-\x1f]/, reason: "it contains a reserved character" },
  { regex: /[. ](?:\/|$)/, reason: "it ends in a dot or a space" },
  {
    regex: /(?:^|\/)(?:con|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:[./]|$)/i,
    reason: "it is a reserved device name",
  },
];

export default defineKind({
  summary: "Every path can be checked out on Windows.",
  why: "One file named `aux.ts` or `what?.md` makes the checkout fail on Windows. People who work on Linux or macOS never see the problem.",
  description:
    "A name may not end in a dot or a space. It may not contain a control character " +
    'or one of `<>:"|?*\\`. The part before the first dot may not be `CON`, `PRN`, ' +
    "`AUX`, `NUL`, or `COM` or `LPT` followed by a digit.",
  paths: "optional",
  options: {},
  examples: [{ rule: { paths: "**" }, good: { "src/helpers.ts": "" }, bad: { "src/aux.ts": "" } }],
  checkFile({ path }) {
    const problem = PROBLEMS.find(({ regex }) => regex.test(path));
    if (!problem) return undefined;
    const name = path.split("/").find((segment) => problem.regex.test(segment));
    return {
      message: `Windows does not allow the name \`${name}\`: ${problem.reason}`,
      help: "Rename the file or folder.",
    };
  },
});
