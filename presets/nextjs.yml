version: 1
description: A Next.js App Router project that keeps server code out of the browser.
diagram: |
  app                           app/**/route.ts
   ▼                                  │
  components/server ──► lib/server ◄──┤
   ▼                        ▲         │
  components/client ──► actions ◄─────┘

  The rest of lib may be imported by all of these, and may not import them. With a src folder, set `src: src`.

vars:
  src: .
  app: "{{vars.src}}/app"
  server_components: "{{vars.src}}/components/server"
  client_components: "{{vars.src}}/components/client"
  actions: "{{vars.src}}/actions"
  lib: "{{vars.src}}/lib"
  server: "{{vars.lib}}/server"
  tests: "**/{*.test.*,*.spec.*,__tests__/**}"

rules:
  - id: nextjs-layers
    kind: layers
    paths: "!{{vars.tests}}"
    type_imports: ignore
    layers:
      - "{{vars.app}}"
      - "{{vars.server_components}}"
      - "{{vars.client_components}}"
      - ["{{vars.actions}}", "{{vars.server}}"]
      - "{{vars.lib}}"
    help: |-
      Imports must go in this direction: routes, components, actions, lib. Pass anything from a higher layer as a prop.
      Bad:  import { Orders } from "../server/orders"; // in a client component
      Good: export function Tabs({ children })

  - id: nextjs-client-not-server
    kind: no_server_in_client
    paths: ["{{vars.src}}/**", "!{{vars.tests}}"]
    client: "{{vars.client_components}}/**"
    server: "{{vars.server}}/**"
    help: |-
      This would put server code in the browser's bundle. Call a server action instead.
      Bad:  import { db } from "@/lib/server/db";
      Good: import { saveOrder } from "@/actions/orders";

  - id: nextjs-handlers-not-components
    kind: forbidden_imports
    type_imports: ignore
    from: "{{vars.app}}/**/route.{ts,js}"
    to: ["{{vars.server_components}}/**", "{{vars.client_components}}/**"]
    help: |-
      A route handler returns data, not UI.
      Bad:  import { Orders } from "@/components/server/orders";
      Good: import { listOrders } from "@/lib/server/orders";

  - id: nextjs-app-layout
    kind: tree
    root: "{{vars.app}}"
    open: true
    entries:
      $include: route
      "layout.{tsx,jsx,js}":
        $scaffold: layout.tsx
        $template: |
          import type { ReactNode } from "react";

          export default function RootLayout({ children }: { children: ReactNode }) {
            return (
              <html lang="en">
                <body>{children}</body>
              </html>
            );
          }
    shapes:
      route:
        "page.{tsx,jsx,js}":
          $scaffold: page.tsx
          $template: |
            export default function Page() {
              return <main />;
            }

  - id: nextjs-server-components-layout
    kind: tree
    root: "{{vars.server_components}}"
    open: true
    entries:
      README.md: { $template: "Components that render on the server.\n" }

  - id: nextjs-client-components-layout
    kind: tree
    root: "{{vars.client_components}}"
    open: true
    entries:
      README.md: { $template: "Components that run in the browser. They reach the server through actions.\n" }

  - id: nextjs-actions-layout
    kind: tree
    root: "{{vars.actions}}"
    open: true
    entries:
      README.md: { $template: "Server actions. Each file starts with `use server`.\n" }

  - id: nextjs-server-layout
    kind: tree
    root: "{{vars.server}}"
    open: true
    entries:
      README.md: { $template: "Code that must never reach the browser.\n" }
