import { expect, test } from "vitest";
import { findings, report } from "../../helpers.js";

const rule = { kind: "max_props", max: 2 };
const types = "interface Three { a: 1; b?: 2; readonly 'c-d': 3 }\ntype Two = { a: 1; b: { x: 1; y: 2 } };\n";
const check = (code, name = "view.tsx") => findings({ [name]: `${code}\n${types}` }, rule);

test.each([
  "const C: React.FC<Three> = () => null;",
  "const C: FunctionComponent<Three> = (props: Three) => null;",
  'import { FC as View } from "react"; const C: View<Three> = () => null;',
  "type View = FC<Three>; const C: View = () => null;",
  "const C: FC<Three> & { Item: FC<Two> } = () => null;",
  "const C = (() => null) as FC<Three>;",
  "function C(props: Three) {}",
  "export default function C({ a }: Readonly<Three> = {}) {}",
  "const C = function (props: { a: 1; b: 2; onSave(): void }) {};",
  "const C = forwardRef<HTMLElement, Three>((props, ref) => null);",
  "const C = React.memo(forwardRef(function Inner(props: Three, ref) {}));",
  "function C(props: Three) {} export const M = memo<Three>(C);",
  "class C extends React.Component<Three> {}",
  "function C({ a, b, c, ...rest }) {}",
  "function C(props: PropsWithChildren<Two>) {}",
  "function C(props: Two & { c: 1; a: 1 }) {}",
  "function C(props: Two | Three) {}",
  "function C<T extends Three>(props: T) {}",
  "interface P extends Two { c: 1 } function C(props: P) {}",
  "interface P { a: 1; b: 1 } interface P { c: 1 } function C(props: P) {}",
  "type K = 'a' | 'b' | 'c'; function C(props: Record<K, 1>) {}",
  "function C(props: { [K in keyof Three]: 1 }) {}",
  "function C(props: Omit<Three & { e: 1 }, 'a'>) {}",
  "interface P extends Q { a: 1 } interface Q extends P { b: 1; c: 1 } function C(props: P) {}",
])("three props: %s", async (code) => {
  expect(await check(code)).toEqual(["view.tsx:1 `C` takes 3 props; the limit is 2"]);
});

test.each([
  "const C: FC<Two> = () => null;",
  "function C(props: Pick<Three, 'a' | 'b'>) {}",
  "function C(props: Two | { x: 1; y: 1 }) {}",
  "function useThing(options: Three) {}",
  "const rows: Array<Three> = [];",
  "function C(first: Two, second: Three) {}",
  "class C extends Store<Three> {}",
])("within the limit, or not a component: %s", async (code) => {
  expect(await check(code)).toEqual([]);
});

test("outside JSX files, only React's own types and markup make a component", async () => {
  expect(await check("function Parser(options: Three) {}\nconst C: FC<Three> = make();", "a.ts")).toEqual([
    "a.ts:2 `C` takes 3 props; the limit is 2",
  ]);
  expect(await findings({ "a.js": "export default ({ a, b, c }) => <p />;" }, rule)).toEqual([
    "a.js:1 the default export takes 3 props; the limit is 2",
  ]);
});

test("a type from another file is not passed over in silence", async () => {
  const tree = { "a.tsx": 'import type { Props } from "./types";\nexport function A(props: Props) {}\n' };
  expect((await report(tree, rule)).notices).toEqual([
    {
      path: "a.tsx",
      message: "max_props: the props of `A` are declared in another file, and were not counted",
    },
  ]);
});
