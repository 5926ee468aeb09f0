// Joins the compiled modules into a few files, which are what the packages export. Node takes about
// a millisecond to load a module, so two hundred of them would double a small app's start-up time.
// Run it after `tsc -b`.
import { existsSync, readdirSync, rmSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { build } from 'esbuild'

const PACKAGES = join(import.meta.dirname, '../packages')
const SINGLE = readdirSync(PACKAGES).filter((name) => name !== 'okapi')

const distOf = (name, ...path) => join(PACKAGES, name, 'dist', ...path)

function bundle(name, entryPoints, plugin) {
  const outdir = distOf(name, 'bundle')
  /** A CommonJS module exists to call `require`, so it stays a file of its own. */
  function keepCommonJs(bundler) {
    bundler.onResolve({ filter: /^\..*\.cjs$/ }, ({ path, resolveDir }) => ({
      path: relative(outdir, resolve(resolveDir, path)).replaceAll('\\', '/'),
      external: true,
    }))
  }
  rmSync(outdir, { recursive: true, force: true })
  return build({
    entryPoints,
    outdir,
    bundle: true,
    // A dynamic import becomes a file that is loaded on first use.
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    sourcemap: true,
    tsconfigRaw: {},
    ignoreAnnotations: true,
    plugins: [keepCommonJs, plugin].map((setup) => ({ name: setup.name, setup })),
  })
}

/** A single package imports its siblings as dependencies. */
function bundleSingle(name) {
  const entryPoints = [distOf(name, 'index.js'), distOf(name, 'internal.js')].filter(existsSync)
  if (entryPoints.length === 0) return undefined
  return bundle(name, entryPoints, function keepSiblings(bundler) {
    bundler.onResolve({ filter: /^#/ }, () => ({ external: true }))
  })
}

/**
 * `fastify-okapi` holds all of the packages. Each of its entry points imports the whole, so that
 * esbuild puts the code in one shared file and not in one for each package.
 */
function bundleRoot() {
  const entryPoints = Object.fromEntries(SINGLE.map((name) => [name, `entry:${name}`]))
  entryPoints.index = distOf('okapi', 'index.js')
  return bundle('okapi', entryPoints, function includeSiblings(bundler) {
    bundler.onResolve({ filter: /^entry:/ }, ({ path }) => ({ path, namespace: 'entry' }))
    bundler.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => {
      const sibling = `#${path.slice('entry:'.length)}`
      const names = sibling === '#core' || sibling === '#webhook' ? '' : 'default'
      const contents = `import '#okapi'; export * from '${sibling}'; export { ${names} } from '${sibling}'`
      return { contents, resolveDir: PACKAGES }
    })
    bundler.onResolve({ filter: /^#/ }, ({ path }) => {
      const [name, entry = 'index'] = path.slice(1).split('/')
      return { path: distOf(name, `${entry}.js`) }
    })
  })
}

const isRootBuilt = existsSync(distOf('okapi', 'index.js'))
await Promise.all([...SINGLE.map(bundleSingle), isRootBuilt && bundleRoot()])
