import type { Framework } from "../framework.ts";
import { FLAT_ROUTES } from "./remix.ts";

export default {
  name: "react-router-fs-routes",
  title: "React Router",
  packages: ["@react-router/fs-routes"],
  configs: [
    { files: "react-router.config.<js>", isShared: true },
    { files: ["app/routes.<js>", "src/routes.<js>"], isShared: true },
  ],
  settings: {
    app: { key: "appDirectory", default: ["app", "src/app"] },
    routes: { key: "@react-router/fs-routes().rootDirectory", base: "<app>", default: "routes" },
  },
  entries: [
    { what: "route", in: "<routes>", files: "*.{<js>,md,mdx}", url: { ...FLAT_ROUTES, from: "file" } },
    {
      what: "route",
      in: "<routes>",
      files: "*/{route,index}.{<js>,md,mdx}",
      url: { ...FLAT_ROUTES, from: "folder" },
    },
  ],
  names: [{ in: "<routes>", files: "*{$,_,(,\\[}*" }],
} satisfies Framework;
