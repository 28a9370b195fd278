import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licence of every package that went into a bundle, since most ask to travel with their code. */
export function bundledLicenses(chunks) {
  const packageOf = (id) => /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? [];
  const folders = new Set(chunks.flatMap((chunk) => chunk.moduleIds ?? []).flatMap(packageOf));
  const sections = [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : ""}\n`;
  });
  return sections.sort().join(`\n${"-".repeat(80)}\n\n`);
}
