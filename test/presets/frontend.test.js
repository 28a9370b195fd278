import { describe, expect, test } from "vitest";
import { empty, failing, testImports, testTrees } from "./helpers.js";

/** As the `tsconfig.json` in `src`. */
const tsconfig = (compilerOptions) => ({ "tsconfig.json": JSON.stringify({ compilerOptions }) });

describe("nextjs", () => {
  const [client, server, db] = [
    "components/client/tabs.tsx",
    "components/server/orders.tsx",
    "lib/server/db.ts",
  ];
  testImports(
    "nextjs",
    [],
    [
      ["app/(shop)/[id]/page.tsx", server],
      ["app/page.tsx", db],
      [server, client],
      [server, db],
      [client, "actions/save.ts"],
      [client, "lib/format.ts"],
      [client, "pkg:next/navigation"],
      [client, db, "client-not-server"],
      [client, "pkg:next/headers", "client-not-server"],
      [client, server, "layers"],
      [client, "app/api/orders/route.ts", "layers"],
      ["actions/save.ts", db],
      ["app/api/orders/route.ts", db],
      ["app/api/orders/route.ts", server, "handlers-not-components"],
      ["lib/format.ts", db, "layers"],
    ],
    { src: "src" },
  );

  test.each([
    ["import type { Row }", []],
    ["import { rows }", ["client-not-server"]],
  ])(
    "without a src folder, a client component may take only types from the server: %s",
    async (start, rules) => {
      expect(await failing("nextjs", { [client]: `${start} from "../../lib/server/db";`, [db]: "" })).toEqual(
        rules,
      );
    },
  );
});

describe("feature-sliced", () => {
  const slices = [
    "pages/home",
    "features/login",
    "features/pay",
    "entities/user",
    "entities/order",
    "entities/tax",
  ];
  const [order, offer] = ["entities/order/model/order.ts", "entities/user/@x/order.ts"];
  testImports(
    "feature-sliced",
    slices.map((slice) => `${slice}/index.ts`),
    [
      ["app/routes.ts", "pages/home/index.ts"],
      ["pages/home/ui/page.tsx", "entities/user/index.ts"],
      ["pages/home/ui/page.tsx", "entities/user/model/user.ts", "public-api"],
      ["features/pay/ui/form.tsx", "features/pay/model/pay.ts"],
      ["features/pay/ui/form.tsx", "features/login/index.ts", "layers"],
      [order, "shared/lib/money.ts"],
      [order, "entities/order/api/load.ts"],
      [order, "features/pay/index.ts", "layers"],
      [order, "entities/user/index.ts", "cross-imports"],
      [order, offer],
      [offer, "entities/user/model/user.ts"],
      [offer, "entities/tax/index.ts", "cross-imports"],
      ["entities/tax/model/tax.ts", offer, "cross-imports"],
      ["features/pay/ui/form.tsx", offer, "cross-imports"],
      ["shared/lib/money.ts", "entities/user/index.ts", "layers"],
    ],
  );
  testTrees("feature-sliced", [
    ["a slice needs an index file", empty("widgets/header/ui/header.tsx"), "slices-layout"],
    [
      "a segment is named for its purpose",
      empty("features/pay/index.ts", "features/pay/hooks/a.ts"),
      "segment-names",
    ],
  ]);
});

describe("feature-layers", () => {
  const [route, panel] = ["app/routes/pay.tsx", "features/basket/components/Panel.tsx"];
  const barrels = ["features/basket", "features/stock", "shared/ui", "shared/ui/fields"].map(
    (folder) => `${folder}/index.ts`,
  );
  testImports("feature-layers", barrels, [
    [route, "features/basket/index.ts"],
    [route, "shared/utils/money.ts"],
    [route, panel, "public-api"],
    [route, "features/basket/components/index.ts", "public-api"],
    [panel, "features/basket/hooks/useBasket.ts"],
    [panel, "shared/utils/money.ts"],
    [panel, "features/stock/index.ts", "direction"],
    [panel, route, "direction"],
    ["shared/utils/money.ts", "features/stock/index.ts", "direction"],
    ["shared/utils/money.ts", route, "direction"],
    [panel, "shared/ui/index.ts"],
    [panel, "shared/ui/fields/index.ts"],
    [panel, "shared/ui/fields/Date.tsx", "shared-barrels"],
    ["shared/ui/fields/Range.tsx", "shared/ui/fields/Date.tsx"],
  ]);
  const date = { "shared/ui/fields/Date.tsx": "export const Date = 1;\nexport type Props = {};" };
  const barrel = (text) => ({ ...date, "shared/ui/fields/index.ts": text });
  const named = barrel('export { Date, type Props } from "./Date";');
  testTrees("feature-layers", [
    ["a barrel lists values and types", named],
    [
      "a higher barrel passes on a lower one",
      { ...named, "shared/ui/index.ts": 'export * from "./fields";' },
    ],
    [
      "a barrel may be imported whole",
      { ...named, [route]: 'import * as fields from "../../shared/ui/fields";' },
    ],
    ["a barrel does not pass on a whole file", barrel('export * from "./Date";'), "named-barrels"],
    ["a barrel holds no code", barrel("export const size = 1;"), "pure-barrels"],
    [
      "a file does not import its own barrel",
      { ...named, "shared/ui/fields/Date.tsx": 'import { Date as Own } from ".";\nexport const Date = Own;' },
      "no-cycles",
      "own-barrel",
    ],
    [
      "barrels do not import each other",
      { "shared/a/index.ts": 'export * from "../b";', "shared/b/index.ts": 'export * from "../a";' },
      "no-cycles",
    ],
    [
      "the app combines features, also through an alias",
      {
        ...tsconfig({ paths: { "@/*": ["./*"] } }),
        ...empty(...barrels),
        [route]: 'import "@/features/basket";\nimport "@/features/stock";',
      },
    ],
    [
      "an alias does not join two features",
      {
        ...tsconfig({ paths: { "@/*": ["./*"] } }),
        ...empty(...barrels),
        [panel]: 'import "@/features/stock";',
      },
      "direction",
    ],
    [
      "a feature and shared code may sort their own files by type",
      empty(
        barrels[0],
        "features/basket/services/api.ts",
        "features/basket/types/line.ts",
        "shared/hooks/useKey.ts",
      ),
    ],
    ["a feature needs a barrel", empty(panel), "features-layout"],
    ...["components", "hooks", "services", "types"].map((type) => [
      `no global ${type}`,
      empty(`${type}/a.ts`),
      "no-type-folders",
    ]),
  ]);
});

describe("modular-react", () => {
  const folders = [
    "components",
    "components/Map",
    "components/Map/components/Pin",
    "features/Trip",
    "features/Fare",
  ];
  const trip = ["Plan", "Stop"].map((name) => `features/Trip/components/${name}`);
  const [plan, fare] = [`${trip[0]}/Plan.tsx`, "features/Fare/components/Price.tsx"];
  testImports(
    "modular-react",
    [...folders, ...trip].map((folder) => `${folder}/index.ts`),
    [
      ["components/index.ts", "components/Badge.tsx"],
      ["components/index.ts", "components/Map/index.ts"],
      ["components/Map/Legend.tsx", "components/Map/hooks/useZoom.ts"],
      ["components/Map/Legend.tsx", "components/Map/utils/geo/project.ts"],
      ["components/Map/Legend.tsx", "components/Map/components/Pin/index.ts"],
      ["components/Map/tests/Map.test.ts", "components/Map/utils/scale.ts"],
      ["components/Map/components/Pin/Pin.tsx", "components/Map/utils/scale.ts"],
      ["components/Map/components/Pin/Pin.tsx", "components/Map/utils/geo/project.ts", "import-depth"],
      ["components/Map/Legend.tsx", "components/Map/components/Pin/Head.tsx", "import-depth", "public-api"],
      ["components/Badge.tsx", "components/Map/Legend.tsx", "public-api"],
      ["components/Badge.tsx", "components/Map/hooks/useZoom.ts", "import-depth", "public-api"],
      ["components/Badge.tsx", "features/Trip/index.ts", "layers"],
      [fare, "components/index.ts"],
      [fare, "components/Badge.tsx", "components-index"],
      [fare, "features/Trip/index.ts"],
      [fare, "features/Trip/components/Driver.tsx", "import-depth", "public-api"],
      [fare, `${trip[0]}/index.ts`, "import-depth", "public-api"],
      ["pages/home.tsx", "features/Trip/index.ts"],
      ["pages/home.tsx", plan, "public-api"],
      ["features/Trip/hooks/useTrip.ts", "features/Trip/components/index.ts"],
      ["features/Trip/hooks/useTrip.ts", plan, "import-depth", "public-api"],
      [`${trip[0]}/components/Day.tsx`, "features/Trip/utils/dates.ts"],
      [`${trip[0]}/components/Day.tsx`, "features/Trip/utils/dates/week.ts", "import-depth"],
      [plan, `${trip[1]}/index.ts`],
      [plan, `${trip[1]}/hooks/useStop.ts`, "import-depth", "public-api"],
    ],
  );
  const index = "components/index.ts";
  const viaAlias = (specifier) => ({
    ...tsconfig({ baseUrl: ".", paths: { "@features/*": ["features/*"] } }),
    ...empty(index, "features/Trip/index.ts", "features/Trip/hooks/useTrip.ts"),
    "pages/home.tsx": `import "${specifier}";`,
  });
  testTrees("modular-react", [
    ["an alias may name a feature", viaAlias("@features/Trip")],
    ["an alias may not reach into one", viaAlias("@features/Trip/hooks/useTrip"), "public-api"],
    ["components has an index file", empty("components/Badge.tsx"), "components-layout"],
    ["components holds only components", empty(index, "components/helpers.ts"), "components-layout"],
    ["a component folder is PascalCase", empty(index, "components/map/index.ts"), "components-layout"],
    [
      "a nested component needs an index file",
      empty(index, "components/Map/index.ts", "components/Map/components/Pin/Pin.tsx"),
      "components-layout",
    ],
    [
      "a component has only the known subfolders",
      empty(index, "components/Map/index.ts", "components/Map/misc/a.ts"),
      "components-layout",
    ],
    [
      "a feature may hold its own state",
      empty(index, "features/Trip/index.ts", "features/Trip/store/trip.ts"),
    ],
    ["a feature needs an index file", empty(index, fare), "features-layout"],
  ]);
});

describe("component-folders", () => {
  const folders = ["Text", "Chart", "forms/Upload", "forms/Upload/Bar"].map(
    (name) => `components/${name}/index.js`,
  );
  const [upload, field] = ["components/forms/Upload", "components/forms/Field.js"];
  testImports("component-folders", folders, [
    ["app.js", "components/Chart/index.js"],
    ["app.js", field],
    ["app.js", "components/forms/dates/ranges/Week.js"],
    ["app.js", `${upload}/index.js`],
    ["app.js", `${upload}/Preview.js`, "private"],
    ["app.js", `${upload}/Bar/index.js`, "private"],
    [field, `${upload}/index.js`],
    [field, "components/forms/Label.js"],
    [field, "components/forms/dates/Day.js"],
    [field, "components/Text/index.js"],
    [`${upload}/index.js`, `${upload}/steps/Pick.js`],
    [field, `${upload}/steps/Pick.js`, "private"],
    [field, `${upload}/Preview.js`, "private"],
    ["components/Text/index.js", "components/Chart/Axis.js", "private"],
    [`${upload}/Preview.js`, "components/Text/index.js"],
    [`${upload}/index.js`, `${upload}/Bar/index.js`],
    [`${upload}/index.js`, `${upload}/Bar/Tick.js`, "private"],
    [`${upload}/__tests__/Preview.test.js`, `${upload}/Preview.js`],
    [`${upload}/__tests__/index.test.js`, `${upload}/index.js`],
    ["components/forms/__tests__/Field.test.js", field],
  ]);
  const [byDefault, byName] = ["export default function Field() {}\n", "export function Field() {}\n"];
  testTrees("component-folders", [
    ["one default export", { [field]: byDefault }],
    ["several named exports", { [field]: `${byName}export function Label() {}` }],
    [
      "styles, stories and hooks",
      empty("components/field.css", "components/Field.stories.js", "components/useField.js"),
    ],
    [
      "a default beside a named export",
      { [field]: `${byDefault}export const helper = 1;` },
      "no-mixed-exports",
    ],
    [
      "the same in a folder's index",
      { [`${upload}/index.js`]: `${byDefault}export const helper = 1;` },
      "no-mixed-exports",
    ],
    ["a lone named export", { [field]: byName }, "default-export"],
    ["a lone named export in a folder's index", { [`${upload}/index.js`]: byName }, "default-export"],
    ["a folder's default export may have any name", { [`${upload}/index.js`]: byDefault }],
    [
      "an import from the base URL stops at a component folder too",
      {
        ...tsconfig({ baseUrl: "." }),
        ...empty(`${upload}/index.js`, `${upload}/Preview.js`),
        "app.js": `import "${upload}/Preview";`,
      },
      "private",
    ],
    [
      "an index file in a container inside a component",
      empty(`${upload}/index.js`, `${upload}/steps/index.js`),
      "layout",
    ],
    ["a default export of another name", { "components/Input.js": byDefault }, "export-name"],
    ["an index file in the top container", empty("components/index.js"), "layout"],
    ["an index file in a container", empty("components/forms/index.js"), "layout"],
    ["a container in kebab-case", empty("components/date-forms/Day.js"), "layout"],
    ["a component file in camelCase", empty("components/forms/textField.js"), "layout"],
    ["a component folder without an index file", empty(`${upload}/Preview.js`), "layout"],
    ["a test beside its component", empty(field, "components/forms/Field.test.js"), "layout"],
    ["a misnamed test", empty(field, "components/forms/__tests__/Field.js"), "layout"],
  ]);
});

describe("fractal", () => {
  const owners = ["shop.ts", "admin.ts", "shop/cart.ts", "shared/money.ts", "shared/@dates/format.ts"];
  const PRIVATE = "private-folders";
  testImports("fractal", owners, [
    ["shop.ts", "shop/cart.ts"],
    ["shop.test.ts", "shop/cart.ts"],
    ["shop.ts", "shop/cart/total.ts", PRIVATE],
    ["shop/cart.ts", "shop/cart/total.ts"],
    ["shop/pay.ts", "shop/cart.ts"],
    ["shop/pay.ts", "shop/cart/total.ts", PRIVATE],
    ["admin.ts", "shop/cart.ts", PRIVATE],
    ["admin.ts", "nobody/thing.ts", PRIVATE],
    ["shop/cart/total.ts", "shared/money.ts"],
    ["shop/cart/total.ts", "shop/shared/tax.ts"],
    ["shop.ts", "shop/shared/tax.ts"],
    ["shop/pay.ts", "shop/cart/shared/round.ts", PRIVATE],
    ["admin.ts", "shop/shared/tax.ts", PRIVATE],
    ["shop/cart.ts", "shared/money/round.ts", PRIVATE],
    ["shared/money.ts", "shared/money/round.ts"],
    ["shop/cart.ts", "shared/@dates/format.ts"],
    ["shop/cart.ts", "shared/@dates/format/pad.ts", PRIVATE],
    ["shop/cart.ts", "shared/@dates/index.ts", "no-index-files"],
    ["seed.script.ts", "shared/money.ts"],
    ["shop.ts", "seed.script.ts", "entry-points"],
  ]);
  testTrees("fractal", [
    [
      "a scope cannot be imported",
      { "shop.ts": 'import "./shared/@dates";', "shared/@dates/format.ts": "" },
      "imports-resolve",
    ],
    [
      "a part does not import its owner",
      { "shop.ts": 'import "./shop/cart";', "shop/cart.ts": 'import "../shop";' },
      "no-cycles",
    ],
    ["a folder's index file", empty("shop/index.ts"), "no-index-files"],
    ["tests and scripts beside their code", empty("shop.ts", "shop.test.ts", "fill-stock.script.ts")],
    ["a file in camelCase", empty("userCard.ts"), "file-names"],
    ["a folder in PascalCase", empty("Shop/cart.ts"), "folder-names"],
    ["a folder for one type of file", empty("hooks/use-cart.ts"), "no-type-folders"],
    ["the same under shared", empty("shared/utils/pad.ts"), "no-type-folders"],
    ["tests in a folder of their own", empty("shop/tests/cart.test.ts"), "colocated-tests"],
    ["a file named after its export", { "add-tax.ts": "export const addTax = 1;" }],
    ["a file that is not", { "tax.ts": "export const addVat = 1;" }, "export-name"],
    ["a default export", { "tax.ts": "export default 1;" }, "named-exports"],
    [
      "an alias",
      {
        ...tsconfig({ paths: { "@/*": ["./*"] } }),
        "shop.ts": 'import "@/tax";',
        "tax.ts": "",
      },
      "relative-imports",
    ],
  ]);

  test("tests of the whole application stand outside src", async () => {
    expect(
      await failing("fractal", { "src/shop.ts": "", "tests/pay.test.ts": 'import "../src/shop";' }),
    ).toEqual([]);
  });
});
