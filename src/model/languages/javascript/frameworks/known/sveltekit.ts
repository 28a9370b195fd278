import type { Framework } from "../framework.ts";
import { VITE_CONFIG } from "./vite.ts";

/** The options are under `kit` in svelte.config.js, or are passed to the Vite plugin. */
const option = (key: string): string[] => [`kit.${key}`, `@sveltejs/kit().${key}`];
const url = { from: "folder", skips: ["(*)"] } as const;

export default {
  name: "sveltekit",
  title: "SvelteKit",
  packages: ["@sveltejs/kit"],
  configs: [
    {
      files: "svelte.config.<js>",
      isShared: true,
      entries: ["kit.files.hooks.*", "kit.files.serviceWorker"],
      aliases: ["kit.alias"],
    },
    {
      ...VITE_CONFIG,
      entries: ["@sveltejs/kit().files.hooks.*", "@sveltejs/kit().files.serviceWorker"],
      aliases: ["@sveltejs/kit().alias"],
    },
  ],
  settings: {
    source: { key: option("files.src"), default: "src" },
    routes: { key: option("files.routes"), default: "<source>/routes" },
    lib: { key: option("files.lib"), default: "<source>/lib" },
    params: { key: option("files.params"), default: "<source>/params" },
    assets: { key: option("files.assets"), default: "static" },
  },
  entries: [
    { what: "page", in: "<routes>", files: "**/+page{,@*,.*}.*", url },
    { what: "endpoint", in: "<routes>", files: "**/+server.*", url },
    { what: "layout", in: "<routes>", files: "**/+{layout,error}{,@*,.*}.*" },
    {
      what: "hook",
      in: "<source>",
      files: [
        "{hooks,hooks.client,hooks.server,instrumentation.server,service-worker,params,env}{,/index}.<js>",
        "{app,error}.html",
      ],
    },
    { what: "parameter matcher", in: "<params>", files: "*.<js>" },
  ],
  specialFolders: ["<params>", "<lib>/server"],
  names: [
    { in: "<routes>", files: "**/{+*,*\\[*,(*)}" },
    { in: "<source>", files: "{lib,lib/server,app.d.ts}" },
  ],
  aliases: { $lib: "<lib>" },
  virtual: [
    "$app/{env,env/private,env/public,environment,forms,manifest,navigation,paths,server,service-worker,state,stores,types}",
    "$env/{static,dynamic}/{private,public}",
    "$app/tsconfig{,/*}",
    "$service-worker",
  ],
  tsconfig: {
    files: ["**/.svelte-kit/tsconfig.json", "$app/tsconfig{,/*}"],
    compilerOptions: { verbatimModuleSyntax: true },
  },
  generated: [{ files: ["**/$types{,.js,.d.ts}", ".svelte-kit/**"] }],
  public: "<assets>",
} satisfies Framework;
