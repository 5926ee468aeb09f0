// To build a git dependency, pnpm runs `pnpm install` in it, as a script named `pnpm-install`. That
// would fetch every workspace package's dependencies, and the build needs only the root's.
function updateConfig(config) {
  const isGitDependency = process.env.npm_lifecycle_event === 'pnpm-install'
  return isGitDependency ? { ...config, filter: ['fastify-okapi'] } : config
}

module.exports = { hooks: { updateConfig } }
