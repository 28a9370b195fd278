import type { Framework } from "../framework.ts";

const LAZY = ["!**/{imports,tests}/**", "!{packages,private,public}/**", "!**/.*/**"];

export default {
  name: "meteor",
  title: "Meteor",
  configs: [
    {
      files: ".meteor/release",
      manifestKey: "meteor",
      entries: ["mainModule", "mainModule.*", "testModule", "testModule.*"],
    },
  ],
  entries: [
    // Without a main module, Meteor loads every file outside `imports/`.
    { what: "client file", files: ["**/client/**/*.<js>", ...LAZY], when: { lacks: ["mainModule.client"] } },
    { what: "server file", files: ["**/server/**/*.<js>", ...LAZY], when: { lacks: ["mainModule.server"] } },
    {
      what: "shared file",
      files: ["**/*.<js>", "!**/{client,server}/**", ...LAZY],
      when: { lacks: ["mainModule.client", "mainModule.server"] },
    },
    { what: "package", files: "packages/*/package.js", namesEntries: true },
    { what: "asset", in: "private", files: "**/*.<js>" },
    { what: "test", files: "**/*.{,app-}{test,tests,spec,specs}.<js>", isForTests: true },
    { what: "mobile config", files: "mobile-config.js" },
  ],
  virtual: ["meteor/**"],
  public: "public",
} satisfies Framework;
