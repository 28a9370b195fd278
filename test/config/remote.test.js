import { execFile, execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:https";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { cliPath, makeTree } from "../helpers.js";
import { check } from "./helpers.js";

const BODY = "rules: [{ id: logs, kind: file_absent, paths: '*.log' }]";
const hashOf = (text) => createHash("sha256").update(text).digest("hex");

/** A real HTTPS server on loopback, and a way to run the command so that it trusts that server. */
async function serve(pages) {
  const home = makeTree();
  const [key, cert] = [join(home, "key.pem"), join(home, "cert.pem")];
  const request =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1";
  execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", cert], { stdio: "ignore" });
  const requests = [];
  const server = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, ({ url }, response) => {
    requests.push(url);
    response.writeHead(pages[url] ? 200 : 404).end(pages[url]);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());

  const run = (page, hash, ...flags) => {
    const address = `https://127.0.0.1:${server.address().port}${page}#sha256-${hash}`;
    const cwd = makeTree({ "espalier.yml": { extends: address }, "a.log": "" });
    const env = { NODE_EXTRA_CA_CERTS: cert, XDG_CACHE_HOME: home };
    return new Promise((resolve) => {
      execFile(process.execPath, [cliPath, "check", ...flags], { cwd, env }, (error, stdout, stderr) =>
        resolve(`exit ${error?.code ?? 0}: ${stdout}${stderr}`),
      );
    });
  };
  return { run, requests, copy: join(home, "espalier/configs", `sha256-${hashOf(BODY)}`) };
}

test("a pinned config is downloaded once, and again if its copy is damaged", async () => {
  const { run, requests, copy } = await serve({ "/a.yml": BODY });
  expect(await run("/a.yml", hashOf(BODY), "--untrusted")).toMatch(/^exit 2: .*would have to be downloaded/);
  expect(await run("/a.yml", hashOf(BODY))).toMatch(/^exit 1: .*a\.log/s);
  expect(await run("/a.yml", hashOf(BODY))).toMatch(/^exit 1: .*a\.log/s);
  expect(requests).toEqual(["/a.yml"]);
  writeFileSync(copy, "rules: []");
  expect(await run("/a.yml", hashOf(BODY))).toMatch(/^exit 1: .*a\.log/s);
  expect(requests).toEqual(["/a.yml", "/a.yml"]);
});

test("a changed, missing or extending remote config is refused", async () => {
  const extending = "extends: ./local.yml";
  const { run } = await serve({ "/a.yml": BODY, "/b.yml": extending });
  expect(await run("/a.yml", hashOf("other"))).toMatch(
    new RegExp(`^exit 2: .*pinned hash.*${hashOf(BODY)}`, "s"),
  );
  expect(await run("/gone.yml", hashOf("other"))).toMatch(/^exit 2: .*the server answered 404/);
  expect(await run("/b.yml", hashOf(extending))).toMatch(/^exit 2: .*can extend only presets/);
});

test.each([
  ["https://127.0.0.1/a.yml", "must be pinned"],
  [`http://127.0.0.1/a.yml#sha256-${hashOf(BODY)}`, "cannot be extended"],
])("%s is refused before any request", async (address, problem) => {
  expect(await check({ "espalier.yml": { extends: address } })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(problem),
  });
});
