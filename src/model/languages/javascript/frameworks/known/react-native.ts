import type { Framework } from "../framework.ts";

export default {
  name: "react-native",
  title: "React Native",
  packages: ["react-native"],
  configs: [
    {
      files: "metro.config.<js>",
      entries: ["transformer.babelTransformerPath"],
      paths: ["watchFolders"],
      aliases: ["resolver.alias", "resolver.extraNodeModules"],
      extensions: ["resolver.sourceExts"],
    },
    { files: "react-native.config.<js>", paths: ["assets"] },
  ],
  entries: [{ what: "root file", files: "index{,.ios,.android,.native,.web,.windows,.macos}.<js>" }],
  names: [{ files: "{ios,android}{,/**}" }],
} satisfies Framework;
