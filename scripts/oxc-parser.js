// The parts of oxc-parser that src/support/oxc/native.ts loads. Its own `parseSync` is `wrap` around this one.
export { parseSync } from "oxc-parser/src-js/bindings";
export { default as visitorKeys } from "oxc-parser/src-js/generated/visit/keys";
export { wrap } from "oxc-parser/src-js/wrap";
