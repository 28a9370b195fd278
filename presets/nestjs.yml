version: 1
description: A NestJS application in which controllers call services, and only services access the data.
diagram: |
  *.module.ts         connects the other files
  *.controller.ts ──► *.service.ts ──► *.repository.ts
          │             │      │              │
          └──► dto/ ◄───┘      └─► entities/ ◄┘

  src/common may be imported by all of these, and may not import them.

vars:
  src: src
  common: "{{vars.src}}/common"
  tests: "**/{*.test.*,*.spec.*,__tests__/**}"

rules:
  - id: nestjs-roles
    kind: boundaries
    unclassified: "{{vars.tests}}"
    elements:
      common: "{{vars.common}}"
      module: "{{vars.src}}/**/*.module.ts"
      controller: "{{vars.src}}/**/*.controller.ts"
      service: "{{vars.src}}/**/*.service.ts"
      repository: "{{vars.src}}/**/*.repository.ts"
      dto: ["{{vars.src}}/**/*.dto.ts", "{{vars.src}}/**/dto/**"]
      entity: ["{{vars.src}}/**/*.entity.ts", "{{vars.src}}/**/entities/**"]
    policies:
      - from: controller
        deny: [module, controller, repository, entity]
        help: |-
          A controller calls services and uses DTOs. It may not access the data directly.
          Bad:  import { User } from "./entities/user.entity";
          Good: import { UserDto } from "./dto/user.dto";
      - from: service
        deny: [module, controller]
        help: |-
          A service may not import a controller.
          Bad:  import { UsersController } from "./users.controller";
          Good: import { UsersRepository } from "./users.repository";
      - from: repository
        deny: [module, controller, service, dto]
        help: |-
          A repository works with entities. It may not import the layers above it.
          Bad:  import { CreateUserDto } from "./dto/create-user.dto";
          Good: import { User } from "./entities/user.entity";
      - from: dto
        deny: [module, controller, service, repository, entity]
        help: |-
          A DTO is the contract with clients, so it may not depend on how data is stored.
          Bad:  import { User } from "../entities/user.entity";
          Good: import { AddressDto } from "./address.dto";
      - from: entity
        deny: [module, controller, service, repository, dto]
        help: |-
          An entity may refer only to other entities.
          Bad:  import { UserDto } from "../dto/user.dto";
          Good: import { Address } from "./address.entity";
      - from: common
        deny: [module, controller, service, repository, dto, entity]
        help: |-
          Common code may not import a feature. Move the code into the feature, or inject what it needs with a token.
          Bad:  import { UsersService } from "../users/users.service";
          Good: import { CURRENT_USER } from "./tokens";

  - id: nestjs-no-cycles
    kind: no_cycles
    level: warning
    paths: "{{vars.src}}/**/*.{module,service}.ts"

  - id: nestjs-layout
    kind: tree
    root: "{{vars.src}}"
    open: true
    entries:
      main.ts:
        $template: |
          import { NestFactory } from "@nestjs/core";
          import { AppModule } from "./app.module";

          void NestFactory.create(AppModule).then((app) => app.listen(3000));
      app.module.ts:
        $template: |
          import { Module } from "@nestjs/common";

          @Module({ imports: [] })
          export class AppModule {}
    shapes:
      module:
        "{parent}.module.ts":
          $template: |
            import { Module } from "@nestjs/common";
            import { {{ParentName}}Controller } from "./{{parent}}.controller";
            import { {{ParentName}}Service } from "./{{parent}}.service";

            @Module({ controllers: [{{ParentName}}Controller], providers: [{{ParentName}}Service] })
            export class {{ParentName}}Module {}
        "{parent}.controller.ts":
          $template: |
            import { Controller } from "@nestjs/common";
            import { {{ParentName}}Service } from "./{{parent}}.service";

            @Controller("{{parent}}")
            export class {{ParentName}}Controller {
              constructor(private readonly service: {{ParentName}}Service) {}
            }
        "{parent}.service.ts":
          $template: |
            import { Injectable } from "@nestjs/common";

            @Injectable()
            export class {{ParentName}}Service {}
        dto/: scaffold
        entities/: scaffold

  - id: nestjs-common-layout
    kind: tree
    root: "{{vars.common}}"
    open: true
    entries:
      README.md: { $template: "Guards, pipes, filters and decorators that know no feature.\n" }
