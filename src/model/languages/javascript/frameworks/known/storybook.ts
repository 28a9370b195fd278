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
    {
      ...KEYS,
      files: ".storybook/main.<js>",
      base: ".storybook",
      folderFlags: { program: "storybook", flags: ["-c", "--config-dir"] },
    },
    { files: ".storybook/main.<js>", base: "<stories>", entries: ["stories.files"] },
    // The usual value of `--config-dir`.
    { ...KEYS, files: "storybook/main.<js>", base: "storybook", isShared: true },
  ],
  settings: {
    stories: { key: "stories.directory", base: ".storybook" },
    configs: { besideConfigs: true, default: [".storybook", "storybook"], keepsDefault: true },
  },
  entries: [{ what: "set-up file", in: "<configs>", files: "{preview,manager,test-runner}.<js>" }],
} satisfies Framework;
