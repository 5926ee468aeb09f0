/** These run the compiler, which measuring makes three times slower, and none of our code. */
const COMPILES = /(^|\/)test\/(docs|exports|installs|packages|types)\.test\.js$/

/** Tap's map from a test to what it covers: `null` is nothing, and an empty list is everything. */
export default (test) => (COMPILES.test(test) ? null : [])
