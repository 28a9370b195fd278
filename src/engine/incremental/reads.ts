import type { Notice } from "../../model/project/notice.ts";
import type { Derivation, Project } from "../../model/project/project.ts";

/** What a rule took from the project while it ran. */
export class Reads {
  /** The files whose contents or metadata it read. */
  readonly files = new Set<string>();
  readonly derived = new Map<Derivation<unknown>, unknown>();
  /** Those about no path, which a snapshot does not hand on. */
  readonly notices: Notice[] = [];
  /** It reached past the model, as by handing the root to git, so any change on disk may matter. */
  opaque = false;
  /** A fix that is asked for later reads too, and that says nothing about the findings. */
  finished = false;
}

type Recorder = (reads: Reads, argument: unknown, result: unknown) => unknown;

const readsFile: Recorder = (reads, path) => reads.files.add(path as string);
const readsDerived: Recorder = (reads, derivation, value) =>
  reads.derived.set(derivation as Derivation<unknown>, value);
const readsNothing: Recorder = () => undefined;

/** The members whose use can be followed exactly. A change of names runs a rule again in any case. */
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
 * A stand-in for the project that notes its use in `reads`. It always leads to the latest snapshot, so that
 * a remembered finding's fix sees today's tree and keeps no old snapshot alive.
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
