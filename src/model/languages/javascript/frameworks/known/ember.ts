import type { Framework } from "../framework.ts";

export default {
  name: "ember",
  title: "Ember",
  packages: ["ember-source", "ember-cli"],
  configs: [{ files: ["ember-cli-build.<js>", "testem.<js>"], isShared: true }],
  settings: { modules: { default: ["app", "addon"] } },
  entries: [
    // Ember looks modules up by name, also from templates, which espalier does not read.
    { what: "module", in: "<modules>", files: "**/*.<js>" },
    { what: "setting", in: "config", files: "*.<js>" },
    { what: "development server", in: "server", files: "**/*.<js>" },
    { what: "blueprint", in: "blueprints", files: "**/*.<js>" },
    { what: "test", in: ["tests", "mirage", "addon-test-support"], files: "**/*.<js>", isForTests: true },
  ],
  aliases: {
    "{name}/config": "config",
    "{name}/tests": "tests",
    "{name}/mirage": "mirage",
    "{name}/test-support": "addon-test-support",
    "{name}": "<modules>",
    "dummy/config": "tests/dummy/config",
    "dummy/tests": "tests",
    dummy: "tests/dummy/app",
  },
  virtual: [
    "@ember/{application,array,component,controller,debug,destroyable,engine,enumerable,error,helper}{,/**}",
    "@ember/{instrumentation,modifier,object,owner,polyfills,reactive,renderer,routing,runloop,service}{,/**}",
    "@ember/{string,template,template-compilation,template-compiler,test,utils,version}{,/**}",
    "@glimmer/{env,tracking,validator}{,/**}",
    "@ember-data/**",
    "@embroider/virtual/**",
    "{ember,fetch,htmlbars-inline-precompile,require,rsvp}",
  ],
  generated: [{ in: ["app", "tests/dummy/app"], files: "config/environment" }],
  public: "public",
} satisfies Framework;
