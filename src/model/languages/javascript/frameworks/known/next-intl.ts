import type { Framework } from "../framework.ts";

export default {
  name: "next-intl",
  title: "next-intl",
  packages: ["next-intl"],
  entries: [{ what: "request config", in: [".", "src"], files: "i18n{,/request}.<js>" }],
} satisfies Framework;
