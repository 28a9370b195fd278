import picomatch from "picomatch";
import { expect, test } from "vitest";
import { exactlyWithBraces, withBraces } from "../../../src/support/patterns/extended-glob.ts";
import { matchGlobs } from "../../../src/support/patterns/glob.ts";

const PATHS = ["a.ts", "a.tsx", "a.tsxx", "a.js", "a.test.ts", "a.spec.js", "lib/a.ts", "src/a.tsx"];

test.each(["*.ts?(x)", "*.@(js|ts)", "**/*.(js|tsx)", "a?(.test|.spec).[jt]s", "@(lib|src)/*.ts?(x)"])(
  "%s matches what it does for picomatch",
  (glob) => {
    const isMatch = picomatch(glob);
    expect(PATHS.filter(matchGlobs(exactlyWithBraces(glob)))).toEqual(PATHS.filter((path) => isMatch(path)));
  },
);

test.each(["!(a).ts", "+(a|b).ts", "*(a).ts", "@(a|?(b)).ts", "{1..3}.ts"])(
  "%s has no exact form",
  (glob) => {
    expect(exactlyWithBraces(glob)).toBeUndefined();
  },
);

test.each([
  ["+(a|b).ts", "{a,b}.ts"],
  ["*(a).ts", "{,a}.ts"],
  ["app/(group)/*", "app/(group)/*"],
  ["*\\(a|b)", "*\\(a|b)"],
])("%s is read as %s", (glob, braced) => {
  expect(withBraces(glob)).toBe(braced);
});
