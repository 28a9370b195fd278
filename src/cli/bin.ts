// The launcher needs an entry with a fixed name. All else is in chunks whose compiled code it can keep.
void import("./run-process.ts").then(({ runProcess }) => runProcess());
