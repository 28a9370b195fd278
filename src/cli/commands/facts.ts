import { environmentOf } from "../../config/conditions.ts";
import { factKind } from "../../config/facts.ts";
import { frameworksOf } from "../../model/languages/javascript/frameworks/frameworks.ts";
import { columns } from "../../report/reference.ts";
import { printable } from "../../report/style.ts";
import { groupBy } from "../../support/collections.ts";
import { defineCommand } from "../command.ts";
import { openTarget } from "../open-targets.ts";

export default defineCommand({
  usage: "[PATH]",
  description:
    "Shows the value of each fact that conditions can use, and the frameworks found in each package.",
  arity: [0, 1],
  flags: {},
  formats: ["human", "json"],
  async run(invocation) {
    const { config, project } = (await openTarget(invocation)).workspace;
    const values = (await environmentOf(config, project, true)).facts;
    const facts = config.facts.map((fact) => ({ id: fact.id, kind: factKind(fact), value: values[fact.id] }));
    const frameworks = frameworksOf(project).all.map(({ framework: { name, title }, folder, configs }) => ({
      name,
      title,
      folder: folder || ".",
      configs: [...new Set(configs.map(({ path }) => path))],
    }));
    invocation.printNotices([...config.notices, ...project.notices]);
    if (invocation.format === "json") {
      invocation.printJson({ schema_version: 1, facts, frameworks });
      return 0;
    }
    const factRows = facts.map(({ id, kind, value }) => [id, kind, JSON.stringify(value)]);
    invocation.print(facts.length === 0 ? "The config has no facts." : columns(factRows));
    const frameworkRows = Array.from(
      groupBy(frameworks, ({ folder }) => folder),
      ([folder, found]) => [`  ${printable(folder)}`, found.map(({ name }) => name).join(", ")],
    );
    if (frameworks.length > 0) invocation.print(`\nFrameworks and tools\n${columns(frameworkRows)}`);
    return 0;
  },
});
