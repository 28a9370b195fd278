import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { chromiumPath, launchBrowser } from "../browser.js";
import { makeTree, runCli } from "../helpers.js";
import { layeredProject, TRAP } from "./graph-project.js";

if (!chromiumPath) console.warn("Chromium is not on the PATH, so the tests of the HTML graph are skipped.");

describe.skipIf(!chromiumPath)("the HTML graph in Chromium", () => {
  let browser, tab;
  const surprises = [];
  beforeAll(async () => {
    browser = await launchBrowser();
    tab = await browser.newPage({ offline: true });
    tab.on("request", (request) => request.isNavigationRequest() || surprises.push(request.url()));
    tab.on("dialog", (dialog) => surprises.push(dialog.message()));
    tab.on("pageerror", (error) => surprises.push(error.message));
  });
  afterAll(() => browser.close());

  /** Opens the page offline. Any request, dialog or script error fails the test. */
  async function open(files, { viewport = { width: 1280, height: 720 }, colorScheme = "light" } = {}) {
    const root = makeTree(files);
    const file = join(root, "graph.html");
    writeFileSync(file, (await runCli(root, "graph", "--format", "html")).stdout);
    onTestFinished(() => expect(surprises.splice(0)).toEqual([]));
    await tab.setViewportSize(viewport);
    await tab.emulateMedia({ colorScheme });
    await tab.goto(pathToFileURL(file).href);
    return tab;
  }

  const boxNames = (page) => page.locator(".box > text:not(.count)").allTextContents();
  const panelText = (page) => page.locator("#panel").innerText();

  const focused = (page) => page.evaluate(() => document.activeElement.textContent);
  const chosen = (page) =>
    page
      .locator(".chosen")
      .evaluateAll((all) => all.map((each) => each.getAttribute("aria-label") ?? each.title));

  test("modules stand by layer, and a violation is red and shows its imports", async () => {
    const page = await open(layeredProject);
    const [app, cart, user, base] = await page
      .locator(".box rect")
      .evaluateAll((boxes) => boxes.map((box) => box.getBBox().y));
    expect(await boxNames(page)).toEqual(["app", "parts/cart", "parts/user", "base"]);
    expect([app < cart, cart === user, user < base]).toEqual([true, true, true]);
    expect(await page.locator("#rule").innerText()).toMatch(
      /below it\. The modules of parts\/\* may not import each other\.\s+breaks a rule\s+imports$/,
    );

    const violation = page.getByRole("button", { name: "base to app" });
    expect(await violation.evaluate((arrow) => getComputedStyle(arrow).color)).toBe("rgb(209, 36, 47)");
    await violation.dispatchEvent("click");
    expect(await panelText(page)).toMatch(/base → app.*base\/money\.ts:2.*\.\.\/app\/main.*may not import/s);
    await page.getByRole("button", { name: "parts/cart, 2 files" }).click();
    expect(await panelText(page)).toMatch(/In layer 2 of the rule layers: parts\/\*\s+It may import:\s+base/);
    await page.locator("#stage").click({ position: { x: 2, y: 2 } });
    expect(await chosen(page)).toEqual([]);
  });

  test("the keyboard drills down to files, goes back, and searches", async () => {
    const page = await open(layeredProject);
    await page.locator("#stage").focus();
    for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
    expect(await boxNames(page)).toEqual(["total.ts", "ui/"]);
    await page.keyboard.press("Escape");
    expect(await boxNames(page)).toContain("base");

    await page.keyboard.type("/view");
    await page.keyboard.press("Enter");
    expect(await focused(page)).toBe("parts/cart/ui/view.ts");
    expect(await boxNames(page)).toEqual(["view.ts"]);
    expect(await panelText(page)).toMatch(/Imported by \(1\)\s+app\/main\.ts:1/i);
  });

  const nested = {
    "espalier.json": {
      rules: [
        { kind: "layers", layers: ["app", "lib"], type_imports: "ignore" },
        { id: "inner", kind: "layers", within: "lib/src", layers: ["views", "data"] },
        { kind: "forbidden_imports", to: "node:fs" },
        { kind: "no_cycles" },
      ],
    },
    "setup.ts": 'import "@/missing";\nimport "./gone";\nimport "node:fs";',
    "app/main.ts": 'import "../lib/src/views/v0";\nimport "./a";',
    "app/a.ts": 'import "./main";\nimport "../lib/src/data/rows";\nimport "../lib/src/data/arrows";',
    "lib/entry.ts": 'import type { A } from "../app/a";',
    "lib/src/data/arrows.ts": 'import "../views/v1";',
    "lib/src/data/rows.ts": 'import "../views/v0";',
    ...Object.fromEntries(
      Array.from({ length: 9 }, (_, i) => [`lib/src/views/v${i}.ts`, `import "./v${(i + 1) % 9}";`]),
    ),
  };

  test("an opened box stands by its own layers, also two folders down, and no arrow crosses their labels", async () => {
    const page = await open(nested);
    expect(await page.locator(".arrow.exempt").getAttribute("aria-label")).toBe(
      "lib to app, 1 import, 1 exempt",
    );
    await page.getByRole("button", { name: "lib, 12 files" }).dblclick();
    expect(await boxNames(page)).toEqual(["src/views/", "src/data/", "entry.ts"]);
    expect(await page.locator(".band .name").allTextContents()).toEqual(["views", "data"]);
    const bounds = (selector) =>
      page.locator(selector).evaluateAll((all) => all.map((shape) => shape.getBoundingClientRect().toJSON()));
    const [[views, data], labels, [arrow]] = await Promise.all([".box", ".band text", ".arrow"].map(bounds));
    expect(views.bottom).toBeLessThan(data.top);
    expect(labels.filter(({ right }) => right > Math.min(arrow.left, views.left))).toEqual([]);
  });

  test("a wide layer wraps, so that the first view fits the window at full size", async () => {
    const files = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`part-${index}/a.ts`, ""]));
    const page = await open(files, { viewport: { width: 1024, height: 768 } });
    const overflow = () =>
      page
        .locator("#stage")
        .evaluate((stage) => stage.scrollWidth - stage.clientWidth + stage.scrollHeight - stage.clientHeight);
    expect([(await boxNames(page)).length, await overflow()]).toEqual([30, 0]);
    expect((await page.locator(".box rect").first().boundingBox()).height).toBeGreaterThan(37);
    await page.locator("#zoom-in").dispatchEvent("click");
    expect(await overflow()).toBeGreaterThan(0);
    await page.locator("#zoom-fit").dispatchEvent("click");
    expect(await overflow()).toBe(0);
  });

  test("a violation leads from its cause to its arrow, and the URL holds the place", async () => {
    const page = await open(nested, { viewport: { width: 1024, height: 300 } });
    expect(await page.locator(".cause").allTextContents()).toEqual([
      "2 Imports of lib/src/views",
      expect.stringMatching(/^1 Imports of (node:)?fs/),
    ]);
    await page.locator("#panel").evaluate((panel) => (panel.scrollTop = 40));
    await page.locator(".cause").first().dispatchEvent("click");
    await page.getByRole("button", { name: "lib/src/data/rows.ts:1" }).dispatchEvent("click");
    const arrow = ["src/data/ to src/views/, 2 imports, 2 violations"];
    expect(await chosen(page)).toEqual(arrow);
    await page.goBack();
    await page.goBack();
    expect(await page.locator("#panel").evaluate((panel) => panel.scrollTop)).toBe(40);
    await page.goForward();
    await page.goForward();
    await page.locator("#show-matrix").dispatchEvent("click");
    await page.reload();
    expect(await chosen(page)).toEqual(arrow);
    expect(await page.locator(".picked").innerText()).toContain("rows.ts:1");
  });

  test("cycles are listed by size, with their members and the cuts that `check` advises", async () => {
    const page = await open(nested);
    expect(await page.locator(".cycle").allTextContents()).toEqual([
      "9 files in lib/src/views",
      "2 files in app",
    ]);
    await page.locator(".cycle").first().dispatchEvent("click");
    const [, cut] = /Break it at (lib\S+)/.exec((await runCli(makeTree(nested), "check")).stdout);
    expect(await panelText(page)).toMatch(
      new RegExp(`cheapest first \\(1\\)\\s+${cut}.*members \\(9\\)`, "is"),
    );
    expect([(await boxNames(page)).length, await page.locator(".arrow.cut").count()]).toEqual([9, 1]);
  });

  test("search puts the best match first, and a file lists every import", async () => {
    const page = await open(nested);
    expect(await boxNames(page)).toContain("(root files)");
    expect(await page.locator("#status").textContent()).toContain("2 imports could not be resolved");
    await page.keyboard.type("/rows");
    expect(await page.locator("#panel li").allTextContents()).toEqual([
      "lib/src/data/rows.ts",
      "lib/src/data/arrows.ts",
    ]);
    for (const key of ["ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
    expect(await focused(page)).toBe("lib/src/data/arrows.ts");
    await page.keyboard.press("Escape");
    await page.keyboard.type("/setup\n");
    expect(await panelText(page)).toMatch(
      /^setup\.ts.*forbidden_imports.*resolved \(2\).*\.\/gone.*packages.*node:fs/is,
    );
    await page.keyboard.type("/gone");
    await page.keyboard.press("Escape");
    expect(await boxNames(page)).toEqual(["setup.ts"]);
  });

  test("a red cell of the matrix counts only the violations", async () => {
    const page = await open({
      "espalier.json": { rules: [{ kind: "forbidden_imports", to: "b/secret.ts" }] },
      "a/main.ts": 'import "../b/secret";\nimport "../b/open";',
      "b/secret.ts": "",
      "b/open.ts": "",
    });
    await page.locator("#show-matrix").dispatchEvent("click");
    expect(await page.locator("td .bad").allTextContents()).toEqual(["1"]);
    expect(await page.locator("th[scope=col]").allTextContents()).toEqual(["a", "b"]);
  });

  test("the matrix counts imports, and file names stay text", async () => {
    const page = await open(layeredProject);
    await page.getByRole("button", { name: "Matrix" }).click();
    expect(await page.locator("td").allTextContents()).toEqual([
      "",
      "1",
      "1",
      "",
      "",
      "",
      "",
      "1",
      "",
      "",
      "",
      "",
      "1",
      "",
      "",
      "",
    ]);
    await page.getByRole("searchbox").fill("img");
    await page.locator("#panel li button").click();
    expect([await page.locator("h2").textContent(), await page.locator("img").count()]).toEqual([
      `base/${TRAP}`,
      0,
    ]);
  });

  test("it follows the system's colours, and can be switched", async () => {
    const page = await open(layeredProject, { colorScheme: "dark" });
    const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(await paper()).toBe("rgb(13, 17, 23)");
    await page.locator("#theme").click();
    await page.reload();
    expect(await paper()).toBe("rgb(255, 255, 255)");
    await page.evaluate(() => localStorage.clear());
  });

  test("4,000 files in one folder show a readable part, and say so", async () => {
    const files = Object.fromEntries(
      Array.from({ length: 4000 }, (_, i) => [`src/f${i}.ts`, `import "./f${i >> 1}";`]),
    );
    const page = await open(files);
    await page.locator(".box").dblclick();
    expect(await boxNames(page)).toHaveLength(48);
    expect(await page.locator("#status").textContent()).toContain("48 of 4,000 boxes");
    await page.keyboard.type("/f3999\n");
    expect(await boxNames(page)).toContain("f3999.ts");
    await page.getByRole("button", { name: "Matrix" }).click();
    expect(await page.locator("tbody tr").count()).toBe(150);
  });
});
