import type { Framework } from "../framework.ts";

export default {
  name: "react-router",
  title: "React Router",
  packages: ["@react-router/dev"],
  configs: [
    { files: "react-router.config.<js>", outputs: ["buildDirectory"] },
    { files: ["app/routes.<js>", "src/routes.<js>"], isShared: true, base: "<app>" },
  ],
  settings: { app: { key: "appDirectory", default: ["app", "src/app"] } },
  entries: [
    { what: "route config", in: "<app>", files: "routes.<js>", namesEntries: true },
    {
      what: "root file",
      in: "<app>",
      files: "{root,entry.client,entry.server,entry.rsc,entry.ssr}.<js>",
    },
  ],
  specialFolders: ["<app>/routes"],
  names: [{ in: "<app>", files: ["**/.{client,server}", "routes/**/*{$,_,(,\\[,+}*"] }],
  virtual: ["virtual:react-router/server-build", "virtual:react-router/unstable_rsc/*"],
  generated: [{ files: ["**/+types/**", ".react-router/**", "build/**"] }],
  public: "public",
} satisfies Framework;
