import type { Framework } from "../framework.ts";

/**
 * Lambda's runtime provides the SDK, and puts the files of layers in `/opt`. The slash is escaped, because a glob
 * ignores a leading slash.
 */
export const LAMBDA_MODULES = ["aws-sdk{,/**}", "@aws-sdk/**", String.raw`\/opt/**`];

export default {
  name: "sam",
  title: "SAM",
  configs: [
    {
      files: "template.{yml,yaml,json}",
      isShared: true,
      mentions: "AWS::Serverless",
      base: "<code>",
      handlers: ["Globals.Function.Handler", "Resources.*.Properties.Handler"],
      entries: ["Resources.*.Metadata.BuildProperties.EntryPoints"],
      externals: ["Resources.*.Metadata.BuildProperties.External"],
    },
  ],
  settings: {
    code: {
      key: ["Globals.Function.CodeUri", "Resources.*.Properties.CodeUri"],
      default: ".",
      keepsDefault: true,
    },
    layers: { key: "Resources.*.Properties.ContentUri" },
  },
  entries: [{ what: "layer", in: "<layers>", files: "**/*.<js>" }],
  virtual: LAMBDA_MODULES,
  generated: [{ files: ".aws-sam/**" }],
} satisfies Framework;
