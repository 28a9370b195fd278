import type { Framework } from "../framework.ts";

export default {
  name: "strapi",
  title: "Strapi",
  packages: ["@strapi/strapi"],
  entries: [
    { what: "setting", in: "config", files: ["*.<js>", "env/*/*.<js>"] },
    { what: "entry", files: ["src/{index,admin/app}.<js>", "strapi-{admin,server}.<js>"] },
    {
      what: "part of an API",
      in: "src/api",
      files: "*/{content-types,controllers,middlewares,policies,routes,services}/**/*.<js>",
    },
    { what: "middleware or policy", in: "src", files: "{middlewares,policies}/*.<js>" },
    { what: "plugin entry", in: "src", files: "{extensions,plugins}/*/strapi-{admin,server}.<js>" },
    { what: "migration", in: "database/migrations", files: "*.<js>" },
  ],
  public: "public",
} satisfies Framework;
