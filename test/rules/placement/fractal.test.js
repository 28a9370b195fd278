import { describe, expect, test } from "vitest";
import { findings, report } from "../../helpers.js";
import { destinations, sources } from "./trees.js";

test("a finding says where the file belongs, and why", async () => {
  const tree = sources({
    "src/app.ts": ["src/cart.ts", "src/money.ts"],
    "src/cart.ts": ["src/money.ts"],
    "src/cart.test.ts": ["src/cart.ts"],
  });
  expect(await findings(tree, { kind: "fractal" })).toEqual([
    "src/cart.test.ts this file belongs at src/app/cart.test.ts, because it moves together with src/cart.ts",
    "src/cart.ts this file belongs at src/app/cart.ts, because only src/app.ts imports it",
    "src/money.ts this file belongs at src/app/shared/money.ts, because src/app.ts and src/cart.ts import it",
  ]);
});

describe("placement", () => {
  test("a flat project becomes a tree", async () => {
    const graph = {
      "index.js": ["top.js", "bottom.js"],
      "top.js": ["menu.js"],
      "menu.js": ["login.js", "find.js"],
    };
    expect(await destinations(graph)).toEqual({
      "top.js": "index/top.js",
      "bottom.js": "index/bottom.js",
      "menu.js": "index/top/menu.js",
      "login.js": "index/top/menu/login.js",
      "find.js": "index/top/menu/find.js",
    });
  });

  test("a second entry point lifts what it needs, with all that this owns", async () => {
    const graph = { "one.ts": ["one/db.ts"], "one/db.ts": ["one/db/pool.ts"], "two.ts": ["one/db.ts"] };
    expect(await destinations(graph)).toEqual({
      "one/db.ts": "shared/db.ts",
      "one/db/pool.ts": "shared/db/pool.ts",
    });
  });

  test("shared folders do not nest directly, and can have another name", async () => {
    const graph = { "a.ts": ["x.ts", "y.ts"], "b.ts": ["x.ts", "y.ts"], "x.ts": ["z.ts"], "y.ts": ["z.ts"] };
    expect(await destinations(graph, { shared_folder: "common" })).toEqual({
      "x.ts": "common/x.ts",
      "y.ts": "common/y.ts",
      "z.ts": "common/z.ts",
    });
  });

  test("entry points in subfolders share at their closest common folder", async () => {
    const graph = {
      "jobs/mail.ts": ["lib/queue.ts"],
      "jobs/daily/sweep.ts": ["lib/queue.ts", "lib/clock.ts"],
    };
    expect(await destinations(graph)).toEqual({
      "lib/queue.ts": "jobs/shared/queue.ts",
      "lib/clock.ts": "jobs/daily/sweep/clock.ts",
    });
  });

  test("an index file takes its folder's name, but not the root's", async () => {
    const graph = {
      "cli.ts": ["index.ts"],
      "index.ts": ["Button/index.tsx"],
      "Button/index.tsx": ["Button/index.css", "Button/Icon.tsx"],
      "Button/index.test.tsx": ["Button/index.tsx"],
    };
    expect(await destinations(graph)).toEqual({
      "Button/index.tsx": "index/Button.tsx",
      "Button/index.css": "index/Button.css",
      "Button/index.test.tsx": "index/Button.test.tsx",
      "Button/Icon.tsx": "index/Button/Icon.tsx",
    });
  });

  test("a lone file rises until it has company, on request", async () => {
    const graph = {
      "main.js": ["a.js", "b.js"],
      "a.js": ["c.js"],
      "c.js": ["d.js"],
      "b.js": ["e.js"],
      "e.test.js": [],
    };
    expect(await destinations(graph, { avoid_single_file_folders: true })).toEqual({
      "a.js": "main/a.js",
      "b.js": "main/b.js",
      "c.js": "main/a/c.js",
      "d.js": "main/a/d.js",
      "e.js": "main/e.js",
      "e.test.js": "main/e.test.js",
    });
  });

  test("at `max_depth` a file's imports go beside it", async () => {
    const graph = { "a.ts": ["b.ts"], "b.ts": ["c.ts"], "c.ts": ["d.ts", "e.ts"], "d.ts": ["e.ts"] };
    expect(await destinations(graph, { max_depth: 2 })).toEqual({
      "b.ts": "a/b.ts",
      "c.ts": "a/b/c.ts",
      "d.ts": "a/b/d.ts",
      "e.ts": "a/b/e.ts",
    });
  });
});

describe("companions", () => {
  test("keep their place relative to their subject", async () => {
    const companions = [
      "card.stories.tsx",
      "card.a11y.spec.tsx",
      "card.d.ts",
      "card.ios.jsx",
      "card.mdx",
      "card.module.css",
      "card.module.css.d.ts",
      "__mocks__/card.js",
      "__tests__/card.test.js",
      "__tests__/__snapshots__/card.test.js.snap",
    ];
    const graph = {
      ...Object.fromEntries(companions.map((path) => [`ui/${path}`, ""])),
      "app.js": ["ui/card.jsx"],
      "ui/card.jsx": ["ui/card.module.css", "img/pin.png"],
      "img/pin@2x.png": "",
    };
    expect(await destinations(graph)).toEqual({
      ...Object.fromEntries(["card.jsx", ...companions].map((path) => [`ui/${path}`, `app/${path}`])),
      "img/pin.png": "app/card/pin.png",
      "img/pin@2x.png": "app/card/pin@2x.png",
    });
  });

  test("platform variants stay together, also without a plain file", async () => {
    const graph = {
      "package.json": '{ "dependencies": { "react-native": "0.80" } }',
      "app.js": 'import "./ui/map";',
      "ui/map.ios.js": ["ui/pin.js"],
      "ui/map.android.js": ["ui/pin.js"],
    };
    expect(await destinations(graph)).toEqual({
      "ui/map.ios.js": "app/map.ios.js",
      "ui/map.android.js": "app/map.android.js",
      "ui/pin.js": "app/map/pin.js",
    });
  });

  test("a test that was left behind rejoins its subject, unless it is in a folder of tests", async () => {
    const graph = { "app.ts": ["app/a.ts"], "old/a.test.ts": ["app/a.ts"], "test/a.spec.ts": ["app/a.ts"] };
    expect(await destinations(graph)).toEqual({ "old/a.test.ts": "app/a.test.ts" });
  });

  test("a style that others import too is shared, and a dotted name is no companion", async () => {
    const graph = { "app.ts": ["a.ts", "a.css"], "a.ts": ["a.css", "a.service.ts"] };
    expect(await destinations(graph)).toEqual({
      "a.ts": "app/a.ts",
      "a.css": "app/shared/a.css",
      "a.service.ts": "app/a/a.service.ts",
    });
  });
});

describe("what stays", () => {
  const graph = { "src/app.ts": ["src/lib/api.ts"], "src/lib/api.ts": ["src/lib/http.ts"] };
  const whenPinned = { "src/lib/http.ts": "src/lib/api/http.ts" };

  test.each([
    ["`entries`", {}, { entries: "src/lib/api.ts" }],
    ["what `paths` leaves out", {}, { paths: "!**/api.ts" }],
    ["what package.json names", { "package.json": '{ "exports": { "./api": "./src/lib/api.ts" } }' }, {}],
    [
      "what an alias of its own names",
      {
        "tsconfig.json": '{ "compilerOptions": { "paths": { "api": ["./src/lib/api.ts"] } } }',
        "src/tool.ts": 'import "api";',
      },
      {},
    ],
    [
      "what a conditional import names",
      {
        "package.json": '{ "imports": { "#*": { "deno": "./*.ts", "default": "./src/lib/*.ts" } } }',
        "src/tool.ts": 'import "#api";',
      },
      {},
    ],
    ["what an unknown alias may name", { "src/tool.ts": 'import "~app/lib/api";' }, {}],
  ])("%s", async (_, files, options) => {
    expect(await destinations({ ...graph, ...files }, { root: "src", ...options })).toEqual(whenPinned);
  });

  test("routes, and nothing moves in among them", async () => {
    const pages = {
      "src/pages/a.tsx": ["src/ui/own.tsx", "src/ui/both.tsx", "src/pages/b.tsx"],
      "src/pages/b.tsx": ["src/ui/both.tsx"],
    };
    const expected = {
      "src/ui/own.tsx": "src/_pages/a/own.tsx",
      "src/ui/both.tsx": "src/_pages/shared/both.tsx",
    };
    expect(await destinations(pages, { root: "src", routes: "src/pages" })).toEqual(expected);
    const manifest = { "package.json": '{ "dependencies": { "next": "15" } }' };
    expect(await destinations({ ...pages, ...manifest }, { root: "src" })).toEqual(expected);
  });

  test("each package is a tree of its own", async () => {
    const packages = {
      "a/package.json": "{}",
      "b/package.json": "{}",
      "a/main.ts": ["a/own.ts", "b/lent.ts"],
      "b/lent.ts": ["b/part.ts"],
    };
    expect(await destinations(packages)).toEqual({
      "a/own.ts": "a/main/own.ts",
      "b/part.ts": "b/lent/part.ts",
    });
  });

  test("a root or an entry that matches nothing gives a notice", async () => {
    const { notices } = await report(sources(graph), {
      kind: "fractal",
      root: ["src", "lib"],
      entries: "src/ap.ts",
    });
    expect(notices.map(({ message }) => message)).toEqual([
      "fractal: `lib` in `root` matches nothing",
      "fractal: `src/ap.ts` in `entry_points` matches nothing",
    ]);
  });
});

describe("cycles", () => {
  test("one that is entered at one file hangs from that file", async () => {
    const graph = { "main.ts": ["a.ts"], "a.ts": ["b.ts"], "b.ts": ["c.ts"], "c.ts": ["a.ts", "b.ts"] };
    expect(await destinations(graph)).toEqual({
      "a.ts": "main/a.ts",
      "b.ts": "main/a/b.ts",
      "c.ts": "main/a/b/c.ts",
    });
  });

  test.each([[["a.ts", "b.ts"]], [["b.ts", "a.ts"]]])(
    "one that is entered at %j is shared",
    async (entered) => {
      expect(await destinations({ "main.ts": entered, "a.ts": ["b.ts"], "b.ts": ["a.ts"] })).toEqual({
        "a.ts": "main/shared/a.ts",
        "b.ts": "main/shared/b.ts",
      });
    },
  );
});

describe("name collisions", () => {
  test("the file that is already there keeps its name; the others take their old folder's", async () => {
    const graph = { "m.ts": ["a/util.ts", "m/util.ts", "z/Util.js"], "a/util.test.ts": ["a/util.ts"] };
    expect(await destinations(graph)).toEqual({
      "a/util.ts": "m/a-util.ts",
      "a/util.test.ts": "m/a-util.test.ts",
      "z/Util.js": "m/z-Util.js",
    });
  });

  test("a name that is being given up is free", async () => {
    const graph = { "m.ts": ["x/a.ts"], "x/a.ts": ["m/a.ts"] };
    expect(await destinations(graph)).toEqual({ "x/a.ts": "m/a.ts", "m/a.ts": "m/a/a.ts" });
  });

  test("a name is not free beside a folder whose index it would hide", async () => {
    const graph = { "m.ts": ["a.ts"], "m/a/index.ts": "" };
    expect(await destinations(graph)).toEqual({ "a.ts": "m/a-2.ts" });
  });
});
