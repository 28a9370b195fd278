// With RANDOM_SEEDS=1, the tests import this file in place of fast-check. Every property test then gets a new seed
// instead of its fixed one. A failure prints the seed; put it into the test to see the failure again.
import fc from "../node_modules/fast-check/lib/fast-check.js";

export default {
  ...fc,
  assert: (property, { seed: _fixed, ...parameters } = {}) => fc.assert(property, parameters),
};
