// Exports for Okapi's own packages. They are not public API, and may change in any release.
export { holdForBody } from './recording/request-state.js'
