import fc from 'fast-check'

/** Settings for fast-check that are seeded and quick. `OKAPI_SEED` and `OKAPI_RUNS` ask for more. */
export function seeded(runs) {
  return {
    seed: Number(process.env.OKAPI_SEED ?? 1),
    numRuns: Number(process.env.OKAPI_RUNS ?? runs),
  }
}

/** Gives `holds(name, ...arbitraries, predicate)`, which declares a property as a test of `t`. */
export function propertyTests(t, runs) {
  return (name, ...parts) =>
    t.test(name, async (t) => t.doesNotThrow(() => fc.assert(fc.property(...parts), seeded(runs))))
}
