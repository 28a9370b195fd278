// A fixed application with what makes real ones costly: aliases, workspaces, barrels, a cycle, loads and dead code.
const FEATURES = 40;

function feature(index) {
  const folder = `apps/web/src/features/f${index}`;
  const next = index + 1 < FEATURES ? `import { View${index + 1} } from "@/features/f${index + 1}";\n` : "";
  return {
    [`${folder}/index.ts`]: `export { View${index} } from "./view";\n`,
    [`${folder}/types.ts`]: `export interface Item { id: string }\nexport type Unused${index} = 1;\n`,
    [`${folder}/api.ts`]: `import { format } from "@shop/kit";\nimport type { Item } from "./types";\nexport const load = (item: Item) => format(item.id);\n`,
    [`${folder}/view.tsx`]: `import { memo } from "react";\n${next}import * as api from "~/features/f${index}/api";\nimport "./view.css";\nexport const View${index} = memo(() => <p onClick={api.load} />);\n`,
    [`${folder}/view.css`]: "p { color: green }\n",
    [`${folder}/view.test.tsx`]: `import { vi } from "vitest";\nimport "./view";\nvi.mock("./api");\n`,
  };
}

export const APPLICATION = {
  "package.json": { private: true, workspaces: ["apps/*", "packages/*"] },
  "package-lock.json": {
    lockfileVersion: 3,
    packages: Object.fromEntries(
      ["react", "vite", "vitest", "left-pad"].map((name) => [`node_modules/${name}`, { version: "1.0.0" }]),
    ),
  },
  "packages/kit/package.json": { name: "@shop/kit", private: true, exports: "./src/index.ts" },
  "packages/kit/src/index.ts": 'export * from "./format";\n',
  "packages/kit/src/format.ts": "export const format = String;\n",
  "apps/web/package.json": {
    private: true,
    scripts: { dev: "vite", test: "vitest" },
    dependencies: { "@shop/kit": "*", "left-pad": "1", react: "1" },
    devDependencies: { vite: "1", vitest: "1" },
  },
  "apps/web/tsconfig.json": { compilerOptions: { paths: { "@/*": ["./src/*"] } } },
  "apps/web/vite.config.ts": 'export default { resolve: { alias: { "~": "./src" } } };\n',
  "apps/web/index.html": '<script type="module" src="/src/main.ts"></script>\n',
  "apps/web/src/main.ts":
    'import { View0 } from "@/features/f0";\nimport { ping } from "./ping";\nnew Worker(new URL("./worker.ts", import.meta.url));\nping(View0);\n',
  "apps/web/src/worker.ts": "",
  "apps/web/src/ping.ts": 'import { pong } from "./pong";\nexport const ping = () => pong();\n',
  "apps/web/src/pong.ts": 'import { ping } from "./ping";\nexport const pong = () => ping();\n',
  "apps/web/src/forgotten.ts": "export {};\n",
  ...Object.assign({}, ...Array.from({ length: FEATURES }, (_, index) => feature(index))),
};
