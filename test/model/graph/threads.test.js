import { once } from "node:events";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { expect, test } from "vitest";
import { unpack } from "../../../src/model/graph/scanning/packed.ts";
import { scanImports } from "../../../src/model/languages/javascript/read/scan/scan.ts";
import { scanInThreads } from "../../../src/model/graph/scanning/threads.ts";
import { makeTree } from "../../helpers.js";
import { importing, projectOf } from "./helpers.js";

const suppressing = `// espalier-${"ignore"}-file a -- b`;

/** Runs a worker to its end, and gives its first message. */
async function runWorker(root, paths) {
  const { port1, port2 } = new MessageChannel();
  const workerData = {
    counter: new Int32Array(new SharedArrayBuffer(4)),
    root,
    paths: paths.join("\0"),
    port: port2,
  };
  await once(
    new Worker(new URL("../../../dist/scan-worker.cjs", import.meta.url), {
      workerData,
      transferList: [port2],
    }),
    "exit",
  );
  return receiveMessageOnPort(port1)?.message;
}

test("a worker delivers what the scanner finds, and declines files that the project must see", async () => {
  const source = 'import type { A } from "é";\nconst b = () => import("./b");';
  const delivery = await runWorker(makeTree({ "a.ts": source, "quiet.ts": suppressing }), [
    "gone.ts",
    "a.ts",
    "quiet.ts",
  ]);
  expect([delivery.first, delivery.declined, unpack(delivery, 1)]).toEqual([
    0,
    [0, 2],
    scanImports("a.ts", source),
  ]);
});

test("whichever thread gets a file, each is reported once, with its unsaved contents", () => {
  const project = projectOf({
    "a.ts": importing("a"),
    "b.ts": importing("saved"),
    "quiet.ts": suppressing,
  }).withChanges([{ type: "write", path: "b.ts", content: importing("unsaved") }]);
  const paths = [...Array.from({ length: 20_000 }, (_, index) => (index % 2 ? "b.ts" : "a.ts")), "quiet.ts"];
  const found = paths.map(() => []);
  scanInThreads(project, paths, (position, imports) => found[position].push(imports[0]?.specifier));
  expect(found).toEqual(paths.map((path) => [{ "a.ts": "a", "b.ts": "unsaved" }[path]]));
  expect([...project.suppressing]).toEqual(["quiet.ts"]);
});
