import type { Framework } from "../framework.ts";

export default {
  name: "rsbuild",
  title: "Rsbuild",
  packages: ["@rsbuild/core", "@rslib/core"],
  configs: [
    {
      files: ["rsbuild.config.<js>", "rslib.config.<js>"],
      entries: ["source.entry.*", "source.preEntry", "lib.source.entry.*", "html.template"],
      aliases: ["resolve.alias", "source.alias"],
      extensions: ["resolve.extensions"],
      externals: ["output.externals", "lib.output.externals", "moduleFederation.options.remotes"],
    },
  ],
  entries: [{ what: "default entry", in: "src", files: "index.<js>" }],
  public: "public",
} satisfies Framework;
