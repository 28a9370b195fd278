import type { Framework } from "../framework.ts";

const KEYS = {
  entries: ["stories", "addons", "previewAnnotations"],
  paths: ["staticDirs", "staticDirs.from"],
  aliases: ["viteFinal.resolve.alias", "webpackFinal.resolve.alias"],
};

export default {
  name: "storybook",
  title: "Storybook",
  isForTests: true,
  packages: ["storybook"],
  configs: [
    { ...KEYS, files: ".storybook/main.<js>", base: ".storybook" },
    { files: ".storybook/main.<js>", base: "<stories>", entries: ["stories.files"] },
    // The usual value of `--config-dir`.
    { ...KEYS, files: "storybook/main.<js>", base: "storybook", isShared: true },
  ],
  settings: { stories: { key: "stories.directory", base: ".storybook" } },
  entries: [
    { what: "set-up file", in: [".storybook", "storybook"], files: "{preview,manager,test-runner}.<js>" },
  ],
} satisfies Framework;
