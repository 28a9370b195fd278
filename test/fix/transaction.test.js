import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { isInterrupted } from "../../src/fix/journal/state.ts";
import { planChanges } from "../../src/fix/plan.ts";
import { applyPlan, recover } from "../../src/fix/transaction.ts";
import { undo } from "../../src/fix/undo.ts";
import { Project } from "../../src/model/project/project.ts";
import { cliPath, makeTree, readTree, runCli, writeTree } from "../helpers.js";
import { beforeWrites } from "./disk.js";

const OLD = {
  "main.ts": `import "./a"; import "./old/c";`,
  "a.ts": "// a",
  "b.ts": "// b",
  "old/c.ts": `import "../b";`,
  "old/empty/": "",
  tool: "#!/bin/sh",
  "junk.bak": "junk",
};
const CHANGES = [
  { type: "move", from: "a.ts", to: "b.ts" },
  { type: "move", from: "b.ts", to: "a.ts" },
  { type: "move", from: "old", to: "new/deep" },
  { type: "move", from: "tool", to: "tool/tool" },
  { type: "delete", path: "junk.bak" },
  { type: "create", path: "docs/README.md", content: "# Docs" },
];
const NEW = {
  "main.ts": `import "./b"; import "./new/deep/c";`,
  "a.ts": "// b",
  "b.ts": "// a",
  "new/deep/c.ts": `import "../../a";`,
  "new/deep/empty/": "",
  "tool/tool": "#!/bin/sh",
  "docs/README.md": "# Docs",
};

async function planned(changes = CHANGES, files = OLD) {
  const root = makeTree(files);
  return { root, plan: await planChanges(new Project(root), changes) };
}

/** Runs `work` with one write failing or, as after a kill, with that write and all later ones. */
async function breakingAt(nth, mode, work) {
  let count = 0;
  const restore = beforeWrites(() => {
    count++;
    if (count === nth || (mode === "kill" && count > nth))
      throw Object.assign(new Error("full"), { code: "ENOSPC" });
  });
  const error = await work().then(
    () => undefined,
    (reason) => reason,
  );
  restore();
  return { error, wasHit: count >= nth };
}

/** Leaves a transaction as a kill would, just before `path` is placed. */
async function killedBeforePlacing(path) {
  const { root, plan } = await planned();
  let isDead = false;
  const restore = beforeWrites((name, _from, to) => {
    if ((isDead ||= name === "renameSync" && to === `${root}/${path}`)) throw new Error("killed");
  });
  await expect(applyPlan(plan)).rejects.toThrow("killed");
  restore();
  return root;
}

describe.each(["failure", "kill"])("a %s at each write", (mode) => {
  test("of a transaction leaves the old tree or the new one", async () => {
    let nth = 1;
    for (; ; nth++) {
      const { root, plan } = await planned();
      const { error, wasHit } = await breakingAt(nth, mode, () => applyPlan(plan));
      if (mode === "kill") await recover(root);
      expect(readTree(root), `write ${nth}`).toEqual(error ? OLD : NEW);
      expect(isInterrupted(root)).toBe(false);
      if (!wasHit) break;
      if (error) await applyPlan(await planChanges(new Project(root), CHANGES));
      await undo(root);
      expect(readTree(root)).toEqual(OLD);
    }
    expect(nth).toBeGreaterThan(30);
  });

  test("of an undo leaves the old tree or the new one", async () => {
    let nth = 1;
    for (; ; nth++) {
      const { root, plan } = await planned();
      await applyPlan(plan);
      const { wasHit } = await breakingAt(nth, mode, () => undo(root));
      await recover(root);
      const isUndone = !fs.existsSync(join(root, ".espalier/undo"));
      expect(readTree(root), `write ${nth}`).toEqual(isUndone ? OLD : NEW);
      if (!isUndone) await undo(root);
      expect(readTree(root)).toEqual(OLD);
      if (!wasHit) break;
    }
    expect(nth).toBeGreaterThan(20);
  });

  test("of a recovery is recovered from in turn", async () => {
    let nth = 1;
    for (; ; nth++) {
      const root = await killedBeforePlacing("tool/tool");
      const { wasHit } = await breakingAt(nth, mode, () => recover(root));
      await recover(root);
      expect(readTree(root), `write ${nth}`).toEqual(OLD);
      if (!wasHit) break;
    }
    expect(nth).toBeGreaterThan(20);
  });
});

describe.skipIf(process.platform === "win32")("a real signal", () => {
  const files = {
    "espalier.yml": "version: 1\nrules: [{ kind: no_symlinks, paths: '**' }]\n",
    "main.ts": `import "./a";`,
    "a.ts": "",
  };
  const signalled = (root, signal) => {
    const preload = `const fs = require("node:fs"), { renameSync } = fs;
      fs.renameSync = (from, to) => { if (to.endsWith("/main.ts")) process.kill(process.pid, "${signal}"); renameSync(from, to); };`;
    const script = join(makeTree({ "signal.cjs": preload }), "signal.cjs");
    return spawnSync(process.execPath, ["-r", script, cliPath, "mv", "a.ts", "b.ts"], { cwd: root });
  };

  test("Ctrl-C lets the transaction finish", () => {
    const root = makeTree(files);
    expect(signalled(root, "SIGINT").status).toBe(0);
    expect(readTree(root)).toEqual({
      "espalier.yml": files["espalier.yml"],
      "main.ts": `import "./b";`,
      "b.ts": "",
    });
  });

  test("after a kill, the next command takes over the lock and recovers", async () => {
    const root = makeTree(files);
    expect(signalled(root, "SIGKILL").signal).toBe("SIGKILL");
    expect(Object.keys(readTree(root))).toEqual(["b.ts", "espalier.yml"]);
    expect(await runCli(root, "fix", "--dry-run")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("half changed"),
    });
    expect(await runCli(root, "fix")).toEqual({
      code: 0,
      stdout: "Nothing to fix.\n",
      stderr: "notice: an earlier change was interrupted, and has now been reverted\n",
    });
    expect(readTree(root)).toEqual(files);
    expect(fs.readdirSync(join(root, ".espalier")).filter((name) => name.startsWith("lock"))).toEqual([]);
  });
});

describe("recovery", () => {
  test("does not lose what was written after the kill", async () => {
    const root = await killedBeforePlacing("tool/tool");
    writeTree(root, { "main.ts": "my work" });
    await expect(recover(root)).rejects.toThrow(
      "could not be undone: main.ts was edited after the interruption",
    );
    fs.renameSync(join(root, "main.ts"), join(root, "mine.txt"));
    await recover(root);
    expect(readTree(root)).toEqual({ ...OLD, "mine.txt": "my work" });
  });

  test("accepts files that git has restored meanwhile", async () => {
    const root = await killedBeforePlacing("tool/tool");
    writeTree(root, { "main.ts": OLD["main.ts"], "junk.bak": "junk" });
    await recover(root);
    expect(readTree(root)).toEqual(OLD);
  });

  test.each([
    ["../outside/x", "is outside the project"],
    [".git/config", "belongs to git"],
    ["link/x", "link is a symlink"],
  ])("refuses a journal that names %s", async (from, problem) => {
    const journal = {
      version: 1,
      files: [{ from, written: false }],
      removed_folders: [],
      created_folders: [],
    };
    const top = makeTree({
      "outside/": "",
      "root/.git/": "",
      "root/.espalier/pending/journal.json": journal,
      "root/.espalier/pending/0.old": "x",
    });
    fs.symlinkSync("../outside", join(top, "root/link"));
    await expect(recover(join(top, "root"))).rejects.toThrow(problem);
    expect(["outside", "root/.git"].flatMap((folder) => fs.readdirSync(join(top, folder)))).toEqual([]);
  });

  test.each([
    [{ version: 2 }, "another version of espalier"],
    ["{ cut off", "journal.json cannot be used"],
  ])("names what is wrong with the journal %j", async (journal, problem) => {
    await expect(recover(makeTree({ ".espalier/pending/journal.json": journal }))).rejects.toThrow(problem);
  });
});

describe("a plan is refused", () => {
  test.each(["main.ts", "a.ts", "junk.bak"])("if %s changed after planning", async (path) => {
    const { root, plan } = await planned();
    writeTree(root, { [path]: "edited meanwhile" });
    await expect(applyPlan(plan)).rejects.toThrow(`${path} changed while the fix was being planned`);
    expect(readTree(root)).toEqual({ ...OLD, [path]: "edited meanwhile" });
  });

  test("if a target was taken after planning", async () => {
    const { root, plan } = await planned();
    writeTree(root, { "docs/README.md": "mine" });
    await expect(applyPlan(plan)).rejects.toThrow("docs/README.md is in the way");
    expect(readTree(root)).toEqual({ ...OLD, "docs/README.md": "mine" });
  });

  test("if another was applied after planning", async () => {
    const { root, plan } = await planned();
    await applyPlan(
      await planChanges(new Project(root), [{ type: "create", path: "x.ts", content: `import "./a";` }]),
    );
    await expect(applyPlan(plan)).rejects.toThrow("another espalier process changed the project");
  });

  test("in a read-only tree", async () => {
    const { root, plan } = await planned();
    const restore = beforeWrites(() => {
      throw Object.assign(new Error("EROFS"), { code: "EROFS" });
    });
    await expect(applyPlan(plan)).rejects.toThrow(
      "the project cannot be changed: the file system is read-only",
    );
    restore();
    expect(readTree(root)).toEqual(OLD);
  });

  test("if one folder is someone else's", async () => {
    const { root, plan } = await planned();
    const restore = beforeWrites((_name, path) => {
      if (path.startsWith(`${root}/old`)) throw Object.assign(new Error("EPERM"), { code: "EPERM" });
    });
    await expect(applyPlan(plan)).rejects.toMatchObject({
      message: "old/c.ts could not be changed: permission denied",
      help: "Nothing was changed.",
    });
    restore();
    expect(readTree(root)).toEqual(OLD);
  });

  test("while a living process holds the lock", async () => {
    const { root, plan } = await planned();
    // The test's parent process stands in for the holder, under the name that the lock would give it.
    const restore = beforeWrites((_name, path) => {
      const claim = path.replace(`-${process.pid}-`, `-${process.ppid}-`);
      if (claim !== path) fs.writeFileSync(claim, "");
    });
    await expect(applyPlan(plan)).rejects.toThrow(`another espalier (process ${process.ppid}) is changing`);
    restore();
    expect(readTree(root)).toEqual(OLD);
  });

  test("while another machine holds the lock, but not once that is stale", async () => {
    const { root, plan } = await planned();
    writeTree(root, { ".espalier/lock-elsewhere-7-0": "" });
    await expect(applyPlan(plan)).rejects.toThrow("another espalier (process 7) is changing this project");
    expect(readTree(root)).toEqual(OLD);
    fs.utimesSync(join(root, ".espalier/lock-elsewhere-7-0"), 0, 0);
    await applyPlan(plan);
    expect(readTree(root)).toEqual(NEW);
  });
});

test.skipIf(process.platform === "win32")("modes are kept, by a transaction and by its undo", async () => {
  const root = makeTree({ "bin/run.js": `require("../a");`, "a.js": "" });
  fs.chmodSync(join(root, "bin/run.js"), 0o751);
  fs.chmodSync(join(root, "bin"), 0o710);
  const modes = (folder) =>
    [folder, `${folder}/run.js`].map((path) => fs.statSync(join(root, path)).mode & 0o777);
  await runCli(root, "mv", "bin", "tools/bin");
  expect(modes("tools/bin")).toEqual([0o710, 0o751]);
  await undo(root);
  expect(modes("bin")).toEqual([0o710, 0o751]);
});

describe("undo", () => {
  test.each([
    ["main.ts", "an edited file"],
    ["tool/tool", "a moved file"],
    ["junk.bak", "a deleted file's path"],
  ])("refuses after a write to %s, %s", async (path) => {
    const { root, plan } = await planned();
    await applyPlan(plan);
    writeTree(root, { [path]: "newer" });
    await expect(undo(root)).rejects.toThrow(`the last change cannot be undone: ${path} changed since then`);
    expect(readTree(root)).toEqual({ ...NEW, [path]: "newer" });
  });

  test("leaves other new files, works from a subfolder, and works once", async () => {
    const root = makeTree({ "package.json": "{}", "a.ts": "", "main.ts": `import "./a";` });
    await runCli(root, "mv", "a.ts", "lib/");
    writeTree(root, { "lib/mine.ts": "" });
    expect(await runCli(join(root, "lib"), "undo")).toEqual({
      code: 0,
      stdout: "restored ../a.ts\nrestored ../main.ts\n\nReverted the last change (2 files).\n",
      stderr: "",
    });
    expect(readTree(root)).toEqual({
      "package.json": "{}",
      "a.ts": "",
      "main.ts": `import "./a";`,
      "lib/mine.ts": "",
    });
    expect(await runCli(root, "undo")).toEqual({
      code: 2,
      stdout: "",
      stderr: "error: there is nothing to undo\n",
    });
  });
});
