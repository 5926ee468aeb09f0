// Joins each package's compiled modules into a few files, which are what the package exports. Node
// takes about a millisecond to load a module, so one file for each would double an app's start-up.
// Run it after `tsc -b`.
import { existsSync, readdirSync, rmSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { build } from 'esbuild'

const PACKAGES = join(import.meta.dirname, '../packages')

/** A CommonJS module exists to call `require`, so it stays a file of its own. */
const keepCommonJs = (outdir) => ({
  name: 'keep-commonjs',
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\.cjs$/ }, ({ path, resolveDir }) => ({
      path: relative(outdir, resolve(resolveDir, path)).replaceAll('\\', '/'),
      external: true,
    }))
  },
})

async function bundle(name) {
  const dist = join(PACKAGES, name, 'dist')
  const entryPoints = ['index.js', 'internal.js'].map((file) => join(dist, file)).filter(existsSync)
  if (entryPoints.length === 0) return
  const outdir = join(dist, 'bundle')
  rmSync(outdir, { recursive: true, force: true })
  await build({
    entryPoints,
    outdir,
    bundle: true,
    // A dynamic import becomes a file that is loaded on first use.
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    external: ['#*'],
    sourcemap: true,
    tsconfigRaw: {},
    logOverride: { 'ignored-bare-import': 'silent' },
    plugins: [keepCommonJs(outdir)],
  })
}

await Promise.all(readdirSync(PACKAGES).map(bundle))
