import type { Framework } from "../framework.ts";

export default {
  name: "cypress",
  title: "Cypress",
  isForTests: true,
  packages: ["cypress"],
  configs: [
    {
      files: ["cypress.config.<js>", "cypress.json"],
      entries: ["*.specPattern", "*.supportFile", "supportFile", "pluginsFile"],
      paths: ["fixturesFolder", "*.fixturesFolder", "component.indexHtmlFile"],
    },
  ],
  entries: [
    { what: "support file", in: ["cypress", "src"], files: "support/{e2e,component,index}.<js>" },
    { what: "test", in: "cypress", files: ["{e2e,integration}/**/*.<js>", "plugins/index.<js>"] },
  ],
} satisfies Framework;
