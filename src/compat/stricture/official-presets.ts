// Stricture's own presets. The ids are those that existing configs name in `overrides`.
import type { Boundary, Preset, StrictureRule } from "./schema.ts";

function boundary(name: string, pattern: string, ...tags: string[]): Boundary {
  return { name, pattern, tags };
}

function allow(from: string, to: string, id = usualId(from, to)): StrictureRule {
  return { id, from: { tag: from }, to: { tag: to }, allowed: true };
}

function usualId(from: string, to: string): string {
  if (to === "external") return `${from}-external`;
  return from === to ? `${from}-self-imports` : `${from}-to-${to}`;
}

function allowAll(from: string, ...targets: string[]): StrictureRule[] {
  return targets.map((to) => allow(from, to));
}

function deny(from: string, to: string, description: string, id = `${from}-not-${to}`): StrictureRule {
  return { id, description, from: { tag: from }, to: { tag: to }, allowed: false };
}

const TYPE_PACKAGES: StrictureRule = {
  id: "types-external-allowed",
  from: { tag: "*" },
  to: { pattern: "node_modules/@types/**" },
  allowed: true,
};

const THROUGH_A_PORT = "Declare a port for what you need, and let an adapter implement the port.";
const SEPARATE_ADAPTERS = "Adapters may not import each other. Move the shared code into the application.";
const POINTS_INWARD = "Declare an interface here, and let the outer layer implement it.";

const hexagonal: Preset = {
  boundaries: [
    boundary("domain", "src/core/domain/**", "core"),
    boundary("ports", "src/core/ports/**", "core"),
    boundary("application", "src/core/application/**", "core"),
    boundary("driving-adapters", "src/adapters/driving/**", "adapters", "driving"),
    boundary("driven-adapters", "src/adapters/driven/**", "adapters", "driven"),
  ],
  rules: [
    deny(
      "domain",
      "*",
      "The domain may not import other layers. Let the application pass in what the domain needs.",
      "domain-isolation",
    ),
    deny("application", "adapters", THROUGH_A_PORT),
    deny("driving", "driven", "Call a use case, and wire the adapters together at start-up."),
    deny("driving", "domain", "Reach the domain through a use case of the application."),
    deny("driving", "driving", SEPARATE_ADAPTERS, "driving-independent"),
    deny("driven", "application", "A driven adapter implements a port. It does not call use cases."),
    deny("driven", "driving", SEPARATE_ADAPTERS),
    deny("driven", "driven", SEPARATE_ADAPTERS, "driven-independent"),
    allow("domain", "domain"),
    ...allowAll("ports", "ports", "domain", "external"),
    ...allowAll("application", "application", "domain", "ports", "external"),
    ...allowAll("driving", "application", "ports", "external"),
    allow("driven", "ports", "driven-implements-ports"),
    ...allowAll("driven", "domain", "external"),
  ],
};

const layered: Preset = {
  boundaries: [
    boundary("presentation", "src/presentation/**", "ui"),
    boundary("application", "src/application/**", "services"),
    boundary("domain", "src/domain/**", "core"),
    boundary("infrastructure", "src/infrastructure/**", "data"),
  ],
  rules: [
    deny("application", "presentation", POINTS_INWARD),
    ...["domain", "infrastructure"].flatMap((from) => [
      deny(from, "presentation", POINTS_INWARD),
      deny(from, "application", POINTS_INWARD),
    ]),
    ...allowAll("presentation", "presentation", "application", "domain", "infrastructure", "external"),
    ...allowAll("application", "application", "domain", "infrastructure", "external"),
    ...allowAll("domain", "domain", "infrastructure", "external"),
    ...allowAll("infrastructure", "infrastructure", "domain", "external"),
    TYPE_PACKAGES,
  ],
};

const clean: Preset = {
  boundaries: [
    boundary("entities", "src/entities/**", "core"),
    boundary("use-cases", "src/use-cases/**", "core"),
    boundary("interface-adapters", "src/interface-adapters/**", "adapters"),
    boundary("frameworks-drivers", "src/frameworks-drivers/**", "infrastructure"),
  ],
  rules: [
    deny(
      "entities",
      "*",
      "Entities may not import other layers. Let a use case pass in what the entity needs.",
      "entities-isolation",
    ),
    deny("use-cases", "interface-adapters", POINTS_INWARD),
    ...["use-cases", "interface-adapters"].map((from) =>
      deny(from, "frameworks-drivers", POINTS_INWARD, `${from}-not-frameworks`),
    ),
    allow("entities", "entities"),
    ...allowAll("use-cases", "use-cases", "entities", "external"),
    ...allowAll("interface-adapters", "interface-adapters", "use-cases", "entities", "external"),
    allow("frameworks-drivers", "frameworks-drivers", "frameworks-self-imports"),
    ...["interface-adapters", "use-cases", "entities", "external"].map((to) =>
      allow("frameworks-drivers", to, usualId("frameworks", to)),
    ),
  ],
};

const modular: Preset = {
  boundaries: [
    boundary("module-public", "src/features/*/index.{ts,tsx,js,jsx}", "features"),
    boundary("module-internal", "src/features/**", "features"),
    boundary("shared", "src/shared/**", "common"),
  ],
  rules: [
    {
      ...deny(
        "features",
        "module-internal",
        "Import the feature's index file. If a name is missing, export it from that file.",
        "module-isolation",
      ),
      acrossFeatures: true,
    },
    deny(
      "shared",
      "features",
      "Shared code may not import a feature. Move this code into the feature, or pass the value in.",
    ),
    allow("module-public", "features", "module-public-self-imports"),
    ...allowAll("module-public", "shared", "external"),
    allow("module-internal", "features", "module-internal-self-imports"),
    ...allowAll("module-internal", "module-public", "shared", "external"),
    ...allowAll("shared", "shared", "external"),
    TYPE_PACKAGES,
  ],
};

const ON_THE_SERVER = "This would ship server code to the browser. Call a server action instead.";

const nextjs: Preset = {
  boundaries: [
    boundary("server-components", "components/server/**", "components", "server"),
    boundary("client-components", "components/client/**", "components", "client"),
    boundary("api-routes", "app/api/**", "api", "server"),
    boundary("app-routes", "app/**", "app", "routes"),
    boundary("server-utils", "lib/server/**", "lib", "server"),
    boundary("shared-utils", "lib/**", "lib", "shared"),
    boundary("server-actions", "actions/**", "actions", "server"),
  ],
  rules: [
    deny("client", "server-utils", ON_THE_SERVER, "client-no-server-utils"),
    deny("client", "api", "Request the route over HTTP, or call a server action.", "client-no-api"),
    deny(
      "api",
      "components",
      "A route handler returns data. Move the logic to lib/server.",
      "api-no-components",
    ),
    allow("server", "server"),
    allow("server", "client", "server-to-client-components"),
    allow("server", "server-utils", "server-components-to-server-utils"),
    ...allowAll("client", "client", "server-actions"),
    ...allowAll("app-routes", "app-routes", "components", "server-utils", "actions"),
    ...allowAll("api", "api", "server-utils"),
    ...allowAll("actions", "actions", "server-utils"),
    allow("server-utils", "server-utils"),
    allow("shared", "shared"),
    allow("*", "shared", "all-to-shared"),
    allow("*", "external", "all-to-external"),
  ],
};

const CROSS_CUTTING = ["guards", "interceptors", "pipes", "decorators"];
const THROUGH_A_SERVICE = "Call a service instead, and pass the data as DTOs.";

const nestBoundaries = [
  boundary("modules", "src/**/*.module.ts", "nestjs", "infrastructure"),
  boundary("main", "src/main.ts", "nestjs", "infrastructure"),
  boundary("controllers", "src/**/*.controller.ts", "nestjs", "presentation"),
  boundary("services", "src/**/*.service.ts", "nestjs", "business-logic"),
  boundary("dtos", "src/**/dto/**", "nestjs", "contracts"),
  boundary("entities", "src/**/entities/**", "nestjs", "data"),
  boundary("repositories", "src/**/*.repository.ts", "nestjs", "data"),
  ...CROSS_CUTTING.map((name) => boundary(name, `src/**/${name}/**`, "nestjs", "common")),
  boundary("common", "src/common/**", "nestjs", "shared"),
  boundary("config", "src/config/**", "nestjs", "common"),
];

const nestjs: Preset = {
  boundaries: nestBoundaries,
  rules: [
    deny("controllers", "entities", THROUGH_A_SERVICE),
    deny("controllers", "repositories", THROUGH_A_SERVICE),
    deny(
      "controllers",
      "controllers",
      "Move the code that the controllers share into a service.",
      "controllers-independent",
    ),
    deny("dtos", "entities", "A DTO is the public contract. Map it to the entity in a service."),
    deny("repositories", "dtos", "A repository works only with entities. Map them to DTOs in a service."),
    deny("repositories", "controllers", "Move the shared code into a service or an entity."),
    ...["modules", "main"].map((from) => allow(from, "*", `${from}-can-import-anything`)),
    ...allowAll("controllers", "services", "dtos"),
    ...["services", "dtos", "entities"].map((name) => allow(name, name, `${name}-to-${name}`)),
    ...allowAll("services", "entities", "repositories", "dtos"),
    allow("repositories", "entities"),
    ...[...CROSS_CUTTING, "common", "config"].map((name) => allow(name, name)),
    allow("*", "common", "any-to-common"),
    ...[...CROSS_CUTTING, "config"].map((to) => allow("nestjs", to, `any-to-${to}`)),
    ...nestBoundaries.map(({ name }) => allow(name, "external")),
  ],
};

export const officialPresets: ReadonlyMap<string, Preset> = new Map(
  Object.entries({ hexagonal, layered, clean, modular, nextjs, nestjs }).map(([name, preset]) => [
    `@stricture/${name}`,
    preset,
  ]),
);
