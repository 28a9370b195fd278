import type { Framework } from "../framework.ts";

/** Lambda's runtime brings the SDK, and puts the files of layers in `/opt`. A glob would drop a plain slash at its start. */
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
