import type { Framework } from "../framework.ts";

export default {
  name: "graphql-codegen",
  title: "GraphQL Codegen",
  packages: ["@graphql-codegen/cli"],
  configs: [
    {
      files: ["codegen.{<js>,json,yml,yaml}", "gql-codegen.{<js>,json,yml,yaml}"],
      isShared: true,
      manifestKey: "codegen",
      paths: ["schema", "documents", "generates.*.schema", "generates.*.documents"],
      outputs: ["generates"],
    },
    {
      files: ["graphql.config.{<js>,json,yml,yaml}", ".graphqlrc{,.*}"],
      isShared: true,
      paths: ["schema", "documents"],
      outputs: ["extensions.codegen.generates"],
    },
  ],
} satisfies Framework;
