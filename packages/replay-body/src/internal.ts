// Plumbing for Okapi's own packages. It is not public API, and may change in any release.
export { holdForBody } from './recordings.js'
