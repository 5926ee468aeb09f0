// Joins the compiled modules into a few files, which are what the packages export. Node takes about
// a millisecond to load a module, so two hundred of them would double a small app's start-up time.
// Run it after `tsc -b`.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { build } from 'esbuild'

const PACKAGES = join(import.meta.dirname, '../packages')
const SINGLE = readdirSync(PACKAGES).filter((name) => name !== 'okapi')
const ENTRY_POINTS = ['index.js', 'internal.js', 'temp-files.js']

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
  const entryPoints = ENTRY_POINTS.map((file) => distOf(name, file)).filter(existsSync)
  if (entryPoints.length === 0) return undefined
  return bundle(name, entryPoints, function keepSiblings(bundler) {
    bundler.onResolve({ filter: /^#/ }, () => ({ external: true }))
  })
}

/**
 * `fastify-okapi` holds all of the packages. esbuild makes a file for each set of entry points that
 * share code, so every entry point and every dynamic import is made to import the whole.
 */
function bundleRoot() {
  const entryPoints = Object.fromEntries([...SINGLE, 'okapi'].map((name) => [name, `#${name}`]))
  return bundle('okapi', entryPoints, function includeSiblings(bundler) {
    bundler.onResolve({ filter: /^[#.]/ }, ({ path, kind, resolveDir }) => {
      const [name, entry = 'index'] = path.slice(1).split('/')
      const file = path.startsWith('#') ? distOf(name, `${entry}.js`) : resolve(resolveDir, path)
      if (kind === 'import-statement') return { path: file }
      return { path: relative(PACKAGES, file), namespace: 'entry' }
    })
    bundler.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => {
      const file = join(PACKAGES, path)
      const specifier = JSON.stringify(`./${path}`)
      const lines = ["import '#okapi'", `export * from ${specifier}`]
      if (readFileSync(file, 'utf8').includes('export { default }')) {
        lines.push(`export { default } from ${specifier}`)
      }
      return { contents: lines.join('\n'), resolveDir: PACKAGES }
    })
  })
}

const isRootBuilt = existsSync(distOf('okapi', 'index.js'))
await Promise.all([...SINGLE.map(bundleSingle), isRootBuilt && bundleRoot()])
