import { load } from "js-yaml";
import { describeError, UserError } from "../support/errors.ts";
import type { Document } from "./place.ts";

export function parseYaml(file: string, text: string): Document {
  try {
    return { file, data: load(text), locate: () => undefined };
  } catch (cause) {
    throw new UserError(describeError(cause), { location: { file }, cause });
  }
}
