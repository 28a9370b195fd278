// After a move to an odd name, each setting names the same files as before, or it is listed. The judge of each format
// is the tool that reads it, or a library that espalier's own readers do not use. Each judge is asked once for all names.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import picomatch from "picomatch";
import { getStaticTOMLValue, parseTOML } from "toml-eslint-parser";
import { expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { codeOwnersOf } from "../../../../src/model/project/code-owners.ts";
import { Project } from "../../../../src/model/project/project.ts";
import { matchGlobs } from "../../../../src/support/patterns/glob.ts";
import { move } from "../../../fix/moving.js";
import { git, listed } from "../../../git.js";
import { makeTree } from "../../../helpers.js";

const MARKS = Array.from(" #[]{}()!'`$&;,=%@+~^-é画" + (process.platform === "win32" ? "" : '*?":<>|\t'));
const KNOWN_TROUBLE = [
  "brand art",
  "[id]",
  "(shop)",
  "{a,b}",
  "#notes",
  "a #b",
  "it's",
  "écran",
  "null",
  "1.5",
  "${x}",
];
const piece = fc.oneof(fc.constantFrom(...MARKS), fc.constantFrom("a", "b"));
const name = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(""));
const names = fc
  .uniqueArray(name, { minLength: 30, maxLength: 30 })
  .map((random) => [
    ...new Set([...KNOWN_TROUBLE, "plain", ...MARKS.flatMap((mark) => [`${mark}x`, `x${mark}y`]), ...random]),
  ])
  .map((all) => all.filter((each) => process.platform !== "win32" || !each.endsWith(" ")));

const json = (data) => JSON.stringify(data, undefined, 1);
const isGlobFor = (glob, file) =>
  picomatch(glob.replace(/^\.\//, ""), { dot: true, literalBrackets: false })(file);

/**
 * `write` gives the file for a list of folders, with one folder on each line. `read` gives a test for whether the setting
 * at a place in that list still names the folder's `a.js`.
 */
const FORMATS = {
  ".gitignore": {
    write: (folders) => folders.map((folder) => `/${folder}/out.log`).join("\n"),
    read(_text, root) {
      const ignored = new Set(listed(root, "ls-files", "--others", "--ignored", "--exclude-standard"));
      return (folder) => ignored.has(`${folder}/out.log`);
    },
  },
  ".prettierignore": {
    write: (folders) => folders.map((folder) => `${folder}/a.js`).join("\n"),
    read(_text, root) {
      const ignored = new Set(
        listed(root, "ls-files", "--others", "--ignored", "--exclude-from=.prettierignore"),
      );
      return (folder) => ignored.has(`${folder}/a.js`);
    },
  },
  ".gitattributes": {
    write: (folders) => folders.map((folder) => `${folder}/*.js filter=lfs -text`).join("\n"),
    read(_text, root) {
      const files = listed(root, "ls-files", "--others", "*/a.js");
      const answers = git(root, "check-attr", "-z", "filter", "--", ...files.map((file) => `./${file}`));
      return (folder) => `\0${answers}`.includes(`\0./${folder}/a.js\0filter\0lfs\0`);
    },
  },
  CODEOWNERS: {
    write: (folders) => folders.map((folder, at) => `${folder}/*.js @team${at}`).join("\n"),
    read(_text, root) {
      const owners = codeOwnersOf(new Project(root));
      return (folder, at) => owners.ruleFor(`${folder}/a.js`)?.owners.join() === `@team${at}`;
    },
  },
  "package.json": {
    write: (folders) => json({ name: "p", version: "1.0.0", files: folders }),
    read(_text, root) {
      const output = execSync("npm pack --dry-run --json --offline --ignore-scripts", {
        cwd: root,
        stdio: "pipe",
      });
      const packed = new Set(Object.values(JSON.parse(output))[0].files.map(({ path }) => path));
      return (folder) => packed.has(`${folder}/a.js`);
    },
  },
  "package.yaml": {
    write: (folders) => `exports:\n${folders.map((folder, at) => `  ./${at}: ./${folder}/a.js`).join("\n")}`,
    read(text, root) {
      const { exports } = parseYaml(text);
      const fileOf = (target) => fileURLToPath(new URL(target, pathToFileURL(`${root}/`)));
      return (folder, at) => fileOf(exports[`./${at}`]) === join(root, folder, "a.js");
    },
  },
  "pnpm-workspace.yaml": {
    write: (folders) => `packages:\n${folders.map((folder) => `  - ${folder}`).join("\n")}`,
    read: listOf((text) => parseYaml(text).packages, isGlobFor),
  },
  "tsconfig.json": {
    write: (folders) => json({ include: folders }),
    read: listOf(
      (text) => JSON.parse(text).include,
      (path, folder) => path === folder && !/[*?]/.test(path),
    ),
  },
  "espalier.yml": {
    write: (folders) =>
      `rules:\n${folders.map((folder, at) => `  - { id: r${at}, kind: file_exists, paths: ${folder}/a.js }`).join("\n")}`,
    read: listOf(
      (text) => parseYaml(text).rules,
      ({ paths }, folder) => !paths.startsWith("!") && matchGlobs(paths)(`${folder}/a.js`),
    ),
  },
  ".ls-lint.yml": {
    write: (folders) => `ignore:\n${folders.map((folder) => `  - '${folder}'`).join("\n")}`,
    read: listOf(
      (text) => parseYaml(text).ignore,
      (glob, folder) => matchGlobs(glob)(folder),
    ),
  },
  ".dependency-cruiser.cjs": {
    write: (folders) =>
      `module.exports = { forbidden: [\n${folders.map((folder) => `{ from: { path: '^${folder}/' }, to: {} },`).join("\n")}\n] };`,
    read: listOf(
      (text) => exportsOf(text).forbidden,
      ({ from }, folder) => new RegExp(from.path).test(`${folder}/a.js`),
    ),
  },
  "domainlint.json": {
    write: (folders) => json({ exclude: folders.map((folder) => `${folder}/**`) }),
    read: listOf(
      (text) => JSON.parse(text).exclude,
      (glob, folder) => matchGlobs(glob)(`${folder}/a.js`),
    ),
  },
  "tailwind.config.js": {
    write: (folders) =>
      `module.exports = { content: [\n${folders.map((folder) => `'./${folder}/*.js',`).join("\n")}\n] };`,
    read: listOf(
      (text) => exportsOf(text).content,
      (glob, folder) => isGlobFor(`./x/${glob.slice(2)}`, `x/${folder}/a.js`),
    ),
  },
  "electron-builder.yml": {
    write: (folders) =>
      `extraResources:\n${folders.map((folder) => `  - { from: ${folder}, to: bin }`).join("\n")}`,
    read: listOf(
      (text) => parseYaml(text).extraResources,
      ({ from }, folder) => from === folder,
    ),
  },
  "wrangler.toml": {
    write: (folders) => folders.map((folder, at) => `env.e${at}.assets.directory = '${folder}'`).join("\n"),
    read: listOf(
      (text) => Object.values(tomlOf(text).env),
      ({ assets }, folder) => assets.directory === folder,
    ),
  },
  "pyproject.toml": {
    write: (folders) =>
      `[tool.pytest.ini_options]\ntestpaths = [\n${folders.map((folder) => `"${folder}",`).join("\n")}\n]`,
    read: listOf(
      (text) => tomlOf(text).tool.pytest.ini_options.testpaths,
      (path, folder) => path === folder,
    ),
  },
  "pytest.ini": {
    write: (folders) => `[pytest]\ntestpaths =\n${folders.map((folder) => `  ${folder}`).join("\n")}`,
    read: listOf(
      (text) => text.split("\n").slice(2),
      (line, folder) => line === `  ${folder}` && !/^[#;]|\s/.test(folder),
    ),
  },
  "schema.prisma": {
    write: (folders) => folders.map((folder) => `output = "./${folder}/client"`).join("\n"),
    read: listOf(
      (text) => text.split("\n"),
      (line, folder) => JSON.parse(line.slice(9)) === `./${folder}/client`,
    ),
  },
  "deno.json": {
    write: (folders) =>
      json({ tasks: Object.fromEntries(folders.map((folder) => [folder, `deno run ${folder}/a.js`])) }),
    read: listOf(
      (text) => Object.values(JSON.parse(text).tasks),
      (task, folder) => task === `deno run ${folder}/a.js` && !/^[-#~]|[\s'"`$&;|<>(){}[\]*?]/.test(folder),
    ),
  },
};

function listOf(parse, isRight) {
  return (text) => {
    const items = parse(text);
    return (folder, at) => isRight(items[at], folder);
  };
}

function exportsOf(script) {
  const module = {};
  runInNewContext(script, { module });
  return module.exports;
}

const tomlOf = (text) => getStaticTOMLValue(parseTOML(text));

/** Many notices are folded into one, which ends with the places of the others. */
function isListed(notices, file, line) {
  return notices.some((notice) => notice.split(/,? /).includes(`${file}:${line}`));
}

test("every setting names the same files after a move, or is listed", { timeout: 120_000 }, async () => {
  await fc.assert(
    fc.asyncProperty(names, async (targets) => {
      const folders = targets.map((_, at) => `old${at}x`);
      const settings = Object.entries(FORMATS).map(([file, { write }]) => [file, `${write(folders)}\n`]);
      const root = makeTree({
        ...Object.fromEntries(settings),
        ...Object.fromEntries(
          folders.flatMap((folder) => [
            [`${folder}/a.js`, ""],
            [`${folder}/out.log`, ""],
          ]),
        ),
        "moves.json": json(folders.map((from, at) => ({ from, to: `./${targets[at]}` }))),
      });
      git(root, "init", "-q");
      const { notices } = await move(root, "--map", "moves.json");
      expect(targets.filter((folder) => !existsSync(join(root, folder, "a.js")))).toEqual([]);

      for (const [file, before] of settings) {
        const text = readFileSync(join(root, file), "utf8");
        const follows = FORMATS[file].read(text, root);
        const lineOf = (at) => before.split("\n").findIndex((line) => line.includes(folders[at])) + 1;
        // A setting that is listed is left as it was.
        const isLeft = (at) => text.split("\n")[lineOf(at) - 1] === before.split("\n")[lineOf(at) - 1];
        const wrong = targets.filter((folder, at) =>
          isLeft(at) ? !isListed(notices, file, lineOf(at)) : !follows(folder, at),
        );
        expect({ file, wrong }).toEqual({ file, wrong: [] });
        expect({ file, isPlainNameLeft: isLeft(targets.indexOf("plain")) }).toEqual({
          file,
          isPlainNameLeft: false,
        });
      }
    }),
    { seed: 1, numRuns: 1, endOnFailure: true },
  );
});
