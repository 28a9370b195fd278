import type { Framework } from "../framework.ts";

export default {
  name: "graphql-codegen",
  title: "GraphQL Codegen",
  packages: ["@graphql-codegen/cli"],
  configs: [
    {
      files: [
        "codegen.{<js>,json,yml,yaml}",
        "codegen.config.<js>",
        ".codegenrc{,.<js>,.json,.yml,.yaml}",
        "gql-codegen.{<js>,json,yml,yaml}",
      ],
      isShared: true,
      manifestKey: "codegen",
      paths: ["schema", "documents", "generates.*.schema", "generates.*.documents"],
      outputs: ["generates"],
      outputEndings: ["generates.*.presetConfig.extension"],
      handlers: ["config", "generates.*.config"].flatMap((key) => [`${key}.mappers.*`, `${key}.contextType`]),
      handlersFromOutputs: true,
    },
    {
      files: ["graphql.config.{<js>,json,yml,yaml}", ".graphqlrc{,.*}"],
      isShared: true,
      paths: ["schema", "documents"],
      outputs: ["extensions.codegen.generates"],
    },
  ],
  generated: [
    { files: "**/*.generated{,.<js>}", when: { key: "generates.*.preset", is: "near-operation-file" } },
  ],
} satisfies Framework;
