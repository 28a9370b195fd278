import { describe } from "vitest";
import { empty, testImports, testTrees } from "./helpers.js";

describe("hexagonal", () => {
  const [domain, port, useCase] = [
    "core/domain/order.ts",
    "core/ports/orders.ts",
    "core/application/place.ts",
  ];
  const [http, sql] = ["adapters/driving/http/routes.ts", "adapters/driven/sql.ts"];
  testImports(
    "hexagonal",
    [],
    [
      [domain, "core/domain/money.ts"],
      [domain, port, "layers"],
      [domain, "pkg:zod", "pure-domain"],
      [domain, "pkg:node:crypto", "pure-domain"],
      ["core/domain/order.test.ts", "pkg:vitest"],
      [port, domain],
      [port, useCase, "layers"],
      [useCase, port],
      [useCase, "pkg:zod"],
      [useCase, sql, "layers"],
      ["core/application/__tests__/place.ts", sql],
      [http, useCase],
      [http, port],
      [http, "adapters/driving/http/auth/token.ts"],
      [http, domain, "adapters"],
      [http, sql, "adapters"],
      [http, "adapters/driving/cli/run.ts", "adapters"],
      [http, "adapters/driven/index.ts", "adapters"],
      [sql, port],
      [sql, domain],
      [sql, useCase, "adapters"],
      [sql, "adapters/driven/mail.ts", "adapters"],
      ["adapters/driven/index.ts", sql],
      ["main.ts", sql],
    ],
  );
});

describe("clean", () => {
  const rings = ["frameworks-drivers", "interface-adapters", "use-cases", "entities"];
  testImports(
    "clean",
    [],
    [
      ...rings.flatMap((from, i) =>
        rings.map((to, j) => [`${from}/a.ts`, `${to}/b.ts`, ...(j < i ? ["layers"] : [])]),
      ),
      ["entities/order.ts", "pkg:typeorm", "pure-entities"],
      ["use-cases/place.ts", "pkg:zod"],
    ],
  );
});

describe("layered", () => {
  testImports(
    "layered",
    [],
    [
      ["presentation/a.ts", "application/b.ts"],
      ["presentation/a.ts", "infrastructure/b.ts"],
      ["domain/a.ts", "infrastructure/b.ts"],
      ["infrastructure/a.ts", "domain/b.ts"],
      ["application/a.ts", "presentation/b.ts", "layers"],
      ["domain/a.ts", "application/b.ts", "layers"],
      ["infrastructure/a.ts", "application/b.ts", "layers"],
    ],
  );
});

describe("modular", () => {
  testImports(
    "modular",
    ["features/cart/index.ts", "features/user/index.ts"],
    [
      ["features/cart/lines.ts", "features/user/index.ts"],
      ["features/cart/lines.ts", "features/cart/deep/total.ts"],
      ["features/cart/lines.ts", "shared/money.ts"],
      ["features/cart/lines.ts", "features/user/session.ts", "public-api"],
      ["main.ts", "features/user/session.ts", "public-api"],
      ["shared/money.ts", "features/user/index.ts", "layers"],
    ],
  );
  testTrees("modular", [
    ["a module needs an index file", empty("features/cart/lines.ts"), "features-layout"],
    [
      "modules may not need each other",
      {
        ...empty("features/cart/index.ts", "features/user/index.js"),
        "features/cart/lines.ts": 'import "../user";',
        "features/user/badge.ts": 'import "../cart";',
      },
      "no-cycles",
    ],
  ]);
});

describe("nestjs", () => {
  const [module, controller, service, repository] = ["module", "controller", "service", "repository"].map(
    (role) => `users/users.${role}.ts`,
  );
  const [dto, entity] = ["users/dto/create.ts", "users/user.entity.ts"];
  testImports(
    "nestjs",
    [],
    [
      [module, controller],
      [module, entity],
      [controller, service],
      [controller, dto],
      [controller, "common/guards/auth.ts"],
      [controller, entity, "roles"],
      [controller, repository, "roles"],
      [controller, "orders/orders.controller.ts", "roles"],
      [service, repository],
      [service, "orders/orders.service.ts"],
      [service, controller, "roles"],
      [repository, entity],
      [repository, dto, "roles"],
      [dto, entity, "roles"],
      [entity, "orders/entities/order.ts"],
      [entity, service, "roles"],
      ["common/guards/auth.ts", service, "roles"],
      ["users/dto/create.spec.ts", entity],
    ],
  );
  testTrees("nestjs", [
    [
      "modules in a circle",
      { "a.module.ts": 'import "./b.module";', "b.module.ts": 'import "./a.module";' },
      "no-cycles",
    ],
  ]);
});
