import type { Notice } from "../../model/project/notice.ts";
import type { Derivation, Project } from "../../model/project/project.ts";

/** What a rule read from the project while it ran. */
export class Reads {
  /** The files whose contents or metadata it read. */
  readonly files = new Set<string>();
  readonly derived = new Map<Derivation<unknown>, unknown>();
  /** Notices without a path, which the next snapshot does not inherit. */
  readonly notices: Notice[] = [];
  /** The rule bypassed the project model, for example by running git, so any change on disk may affect it. */
  opaque = false;
  /**
   * Set when the rule has finished. A fix that is computed later also reads, but that does not affect the
   * findings.
   */
  finished = false;
}

type Recorder = (reads: Reads, argument: unknown, result: unknown) => unknown;

const readsFile: Recorder = (reads, path) => reads.files.add(path as string);
const readsDerived: Recorder = (reads, derivation, value) =>
  reads.derived.set(derivation as Derivation<unknown>, value);
const readsNothing: Recorder = () => undefined;

/**
 * The members of `Project` whose use can be tracked exactly. A rule always runs again when the file list
 * changes.
 */
const recorders: Partial<Record<keyof Project, Recorder>> = {
  borrow: readsFile,
  bytes: readsFile,
  text: readsFile,
  stat: readsFile,
  isOverlaid: readsFile,
  derive: readsDerived,
  notice: (reads, notice) => (notice as Notice).path === undefined && reads.notices.push(notice as Notice),
  tree: readsNothing,
  progress: readsNothing,
  suppressing: readsNothing,
  dependOn: readsFile,
  options: readsNothing,
  isAsOpened: readsNothing,
};

/**
 * A proxy for the project that records its use in `reads`. It always forwards to the latest snapshot, so that
 * the fix of a cached finding sees the current tree and does not keep an old snapshot in memory.
 */
export function recording(latest: () => Project, reads: Reads): Project {
  return new Proxy({} as Project, {
    get(_target, name: keyof Project) {
      const project = latest();
      const member: unknown = Reflect.get(project, name);
      const record = reads.finished ? readsNothing : recorders[name];
      if (!record) reads.opaque = true;
      if (typeof member !== "function") return member;
      return (...args: unknown[]): unknown => {
        const result: unknown = member.apply(project, args);
        record?.(reads, args[0], result);
        return result;
      };
    },
  });
}
