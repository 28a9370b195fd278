import { UserError } from "../support/errors.ts";
import { defineCommand } from "./command.ts";

export default defineCommand({
  usage: "",
  description: "",
  arity: [0, Infinity],
  flags: {},
  formats: ["human", "json"],
  run: () => Promise.reject(new UserError("this command is not written yet")),
});
