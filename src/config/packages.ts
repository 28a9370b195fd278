import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { isAbsolute, join } from "node:path";
import { isModule } from "../support/documents/read.ts";
import { UserError } from "../support/errors.ts";
import { nearest } from "../support/spelling.ts";
import { NATIVE_NAMES } from "./discover.ts";
import { presetNames } from "./presets.ts";

/** The data file that a package exports under a specifier, or else the `espalier.yml` in that folder of it. */
export function configInPackage(specifier: string, folder: string): string {
  if (specifier.startsWith(".") || isAbsolute(specifier)) {
    const problem = existsSync(join(folder, specifier)) ? "is not a file" : "does not exist";
    throw new UserError(`\`${specifier}\` ${problem}`);
  }
  const { resolve } = createRequire(join(folder, "package.json"));
  const exported = (): string[] => {
    try {
      return [resolve(specifier)];
    } catch {
      return [];
    }
  };
  const conventional = (resolve.paths(specifier) ?? []).flatMap((modules) =>
    NATIVE_NAMES.map((name) => join(modules, specifier, name)),
  );
  const present = [...exported(), ...conventional].filter((file) => existsSync(file));
  const file = present.find((candidate) => !isModule(candidate));
  if (file !== undefined) return realpathSync(file);
  if (present.length > 0) {
    throw new UserError(`the package \`${specifier}\` has no config in YAML or JSON`, {
      help: "An extended config cannot be code. The package must provide its rules in an espalier.yml.",
    });
  }
  const preset = nearest(specifier, presetNames());
  throw new UserError(`\`${specifier}\` is neither a file nor an installed package with a config`, {
    help: preset && `Did you mean \`espalier:${preset}\`?`,
  });
}
