import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { onTestFinished } from "vitest";

/** Sends calls of `node:fs` functions through `around(name, call, args)`, until the returned function runs. */
export function interceptFs(names, around) {
  const real = Object.fromEntries(names.map((name) => [name, fs[name]]));
  const install = (functions) => {
    Object.assign(fs, functions);
    syncBuiltinESMExports();
  };
  let isInside = false;
  const intercepted =
    (name) =>
    (...args) => {
      if (isInside) return real[name](...args);
      isInside = true;
      try {
        return around(name, real[name], args);
      } finally {
        isInside = false;
      }
    };
  install(Object.fromEntries(names.map((name) => [name, intercepted(name)])));
  const restore = () => install(real);
  onTestFinished(restore);
  return restore;
}

/** Calls `check(name, ...args)` before every write. */
export function beforeWrites(check) {
  const writes = ["writeFileSync", "renameSync", "mkdirSync", "rmdirSync", "rmSync", "chmodSync"];
  return interceptFs(writes, (name, call, args) => {
    check(name, ...args);
    return call(...args);
  });
}
