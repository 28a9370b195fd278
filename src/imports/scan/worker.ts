// The entry of a worker thread.
import { workerData } from "node:worker_threads";
import { Project } from "../../project/project.ts";
import { type Assignment, BATCH_SIZE, type Delivery, type ScanJob, type StatJob, takeBatch } from "./jobs.ts";
import { pack } from "./packed.ts";
import { scanFile } from "./scan.ts";

const assignment = workerData as Assignment;
const files = assignment.paths.split("\0");
const project = new Project(assignment.root);

function scan(job: ScanJob): void {
  for (let first = takeBatch(job); first < files.length; first = takeBatch(job)) {
    const declined: number[] = [];
    const scans = files.slice(first, first + BATCH_SIZE).map((path, position) => {
      const imports = scanFile(project, path);
      if (!imports || project.suppressing.has(path)) declined.push(position);
      return imports ?? [];
    });
    const delivery: Delivery = { first, declined, ...pack(scans) };
    assignment.port.postMessage(delivery);
  }
}

function stat({ stats, isReady }: StatJob): void {
  for (let file = files.length - 1; file >= 0; file--) {
    const found = project.stat(files[file]!);
    if (!found) continue;
    stats.set([found.size, found.mtimeMs, found.ctimeMs], file * 3);
    Atomics.store(isReady, file, 1);
  }
}

if (assignment.job.type === "scan") scan(assignment.job);
else stat(assignment.job);
