import { expect, test } from "vitest";
import { report } from "../helpers.js";

const ONLY_FOLDERS = "`paths` matches only folders; add `/**` for the files in them";

test.each([
  [{ kind: "no_trailing_whitespace", paths: "src/" }, [ONLY_FOLDERS]],
  [{ kind: "max_files_per_directory", paths: "src", max_files: 1 }, [ONLY_FOLDERS]],
  [
    { kind: "dirname_case", paths: "**/*.ts", case: "kebab" },
    ["`paths` matches only files, but this rule checks folders"],
  ],
  [{ kind: "dirname_case", paths: "src", case: "kebab" }, []],
  [{ kind: "no_trailing_whitespace", paths: "lib/**" }, ["`paths` matches nothing"]],
])("a rule whose paths give it nothing to check says so: %j", async (rule, expected) => {
  const { notices } = await report({ "src/a.ts": "" }, rule);
  expect(notices.map(({ message }) => message)).toEqual(expected.map((text) => `${rule.kind}: ${text}`));
});
