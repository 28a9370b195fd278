import fc from "fast-check";
import { expect, test } from "vitest";
import { ManifestEditor } from "../../../src/model/packages/manifest-edits.ts";
import { applyEdits } from "../../../src/model/project/change.ts";

const set = (text, keys, value) => applyEdits(text, ManifestEditor.of(text).set(keys, value));
const remove = (text, keys) => applyEdits(text, ManifestEditor.of(text).remove(keys));

test("an edit gives the text that npm would write, in the file's layout", () => {
  const names = fc.uniqueArray(fc.constantFrom("@a/b", "a", "a-b", "b", "c"), { minLength: 1 });
  fc.assert(
    fc.property(
      names,
      fc.constantFrom(0, 2, 4, "\t"),
      fc.constantFrom("\n", "\r\n"),
      ([name, ...rest], indent, end) => {
        const write = (list) => {
          const dependencies = Object.fromEntries(list.toSorted().map((each) => [each, "1"]));
          return `${JSON.stringify({ name: "app", dependencies, type: "module" }, null, indent)}\n`.replaceAll(
            "\n",
            end,
          );
        };
        expect(set(write(rest), ["dependencies", name], "1")).toBe(write([name, ...rest]));
        expect(remove(write([name, ...rest]), ["dependencies", name])).toBe(write(rest));
      },
    ),
    { seed: 1 },
  );
});

test("a new section goes beside the other sections", () => {
  const write = (manifest) => JSON.stringify(manifest, null, "\t");
  const [dependencies, devDependencies] = [{ a: "1" }, { b: "1" }];
  const whole = write({ name: "app", dependencies, devDependencies, type: "module" });
  expect(set(write({ name: "app", devDependencies, type: "module" }), ["dependencies", "a"], "1")).toBe(
    whole,
  );
  expect(set(write({ name: "app", dependencies, type: "module" }), ["devDependencies", "b"], "1")).toBe(
    whole,
  );
});

test.each([
  ['{ "d": { "z": "1", "a": "1" } }', '{ "d": { "z": "1", "a": "1", "m": "2" } }'],
  ['{ "d": { "m": "1" } }', '{ "d": { "m": "2" } }'],
  ['{ "d": null }', '{ "d": {"m":"2"} }'],
  ["{}\n", '{\n  "d": {\n    "m": "2"\n  }\n}\n'],
])("sets an entry in %s", (before, after) => {
  expect(set(before, ["d", "m"], "2")).toBe(after);
});

test("says why a text cannot be edited", () => {
  expect(ManifestEditor.of("{")).toMatch(/^it is not valid JSON/);
  expect(ManifestEditor.of("[]")).toBe("it does not contain a JSON object");
});
