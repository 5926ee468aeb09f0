/** Settings for fast-check that are seeded and quick. `OKAPI_SEED` and `OKAPI_RUNS` ask for more. */
export function seeded(runs) {
  return {
    seed: Number(process.env.OKAPI_SEED ?? 1),
    numRuns: Number(process.env.OKAPI_RUNS ?? runs),
  }
}
