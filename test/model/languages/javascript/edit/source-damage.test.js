import { expect, test } from "vitest";
import { damageToSource } from "../../../../../src/model/languages/javascript/edit/source-damage.ts";
import { Project } from "../../../../../src/model/project/project.ts";
import { makeTree } from "../../../../helpers.js";

test.each([
  ["let a = 1 \r\n\r\n\tlet b = 2", "let a = 1\nlet b = 2\n", false],
  ["let a = 1\nlet b = 2", "let a = 1 let b = 2", true],
  ["let a = 'x\\\ny'", "let a = 'x\\ \ny'", true],
  ["let a = 'x\\\ny'", "let a = 'x\\\n\ny'", true],
  ["#!/bin/node\nlet a", "\n#!/bin/node\nlet a", true],
])("whitespace: %j to %j breaks the syntax: %s", (old, text, breaks) => {
  const damage = damageToSource(new Project(makeTree({ "a.js": old })), "a.js", { old, text });
  expect(damage?.split(":")[0]).toBe(breaks ? "a.js would no longer parse" : undefined);
});
