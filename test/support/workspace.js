import { execFile } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'

const CHECKOUT = join(import.meta.dirname, '../..')

function describe(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const tarball = `${manifest.name.replace('@', '').replace('/', '-')}-${manifest.version}.tgz`
  return { folder, manifest, tarball, name: manifest.name }
}

export const ROOT = describe(CHECKOUT)

/** The single packages. `packages/okapi` is none: it is the root's entry point. */
export const PACKAGES = readdirSync(join(CHECKOUT, 'packages'))
  .filter((short) => existsSync(join(CHECKOUT, 'packages', short, 'package.json')))
  .map((short) => ({ short, ...describe(join(CHECKOUT, 'packages', short)) }))

/** Runs a command as from a user's shell, and gives its output. */
export async function run(cwd, program, ...args) {
  // Through the NODE_PATH that pnpm's commands set, a child would find the checkout's modules.
  const env = { ...process.env, NODE_PATH: undefined }
  try {
    return (await promisify(execFile)(program, args, { cwd, env })).stdout
  } catch ({ stdout, stderr }) {
    throw new Error(`${program} ${args.join(' ')} failed\n${stdout}${stderr}`)
  }
}

/** A folder outside the checkout, until the test ends. */
export function scratchFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), 'okapi-'))
  t.teardown(() => rmSync(folder, { recursive: true }))
  return folder
}

/** Packs the last build. The scripts stay off, as they would rebuild it under the other tests. */
export function packAll(destination) {
  const filters = [ROOT, ...PACKAGES].map(({ name }) => `--filter=${name}`)
  const options = ['--config.ignore-scripts=true', `--pack-destination=${destination}`]
  return run(CHECKOUT, 'corepack', 'pnpm', ...filters, 'pack', ...options)
}
