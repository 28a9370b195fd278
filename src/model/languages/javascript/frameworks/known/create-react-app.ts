import type { Framework } from "../framework.ts";

export default {
  name: "create-react-app",
  title: "Create React App",
  packages: ["react-scripts"],
  configs: [
    { files: "craco.config.<js>", aliases: ["webpack.alias"] },
    { files: "config-overrides.js", aliases: ["resolve.alias"] },
  ],
  entries: [{ what: "entry", in: "src", files: "{index,setupTests,setupProxy,service-worker}.<js>" }],
  names: [{ files: "src/react-app-env.d.ts" }],
  public: "public",
} satisfies Framework;
