// The entry of a worker thread.
import { workerData } from "node:worker_threads";
import { Project } from "../../project/project.ts";
import type { WorkerLink } from "../../project/worker-pool.ts";
import { type Assignment, BATCH_SIZE, type Delivery, takeBatch } from "./batches.ts";
import { pack } from "./packed.ts";
import { scanFile } from "../../languages/javascript/read/scan/scan.ts";

const { counter, root, paths, port } = workerData as Assignment & WorkerLink;
const files = paths.split("\0");
const project = new Project(root);

for (let first = takeBatch(counter); first < files.length; first = takeBatch(counter)) {
  const declined: number[] = [];
  const scans = files.slice(first, first + BATCH_SIZE).map((path, position) => {
    const imports = scanFile(project, path);
    if (!imports || project.suppressing.has(path)) declined.push(position);
    return imports ?? [];
  });
  port.postMessage({ first, declined, ...pack(scans) } satisfies Delivery);
}
