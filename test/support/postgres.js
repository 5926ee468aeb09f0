import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { globSync } from 'tinyglobby'
import { findProgram, freePort } from './programs.js'

const { path, skip } = findProgram(
  ['initdb'],
  'apt-get install postgresql, or brew install postgresql',
  // Debian keeps the server's programs off the PATH.
  globSync('*/bin', { cwd: '/usr/lib/postgresql', absolute: true, onlyDirectories: true }),
)

/** The options of a test that needs PostgreSQL. */
export const NEEDS_POSTGRES = { skip }

const NOBODY = 65534

/** Runs an empty PostgreSQL on a free loopback port until the test ends, and returns its URL. */
export async function startPostgres(t) {
  const dir = mkdtempSync(join(tmpdir(), 'okapi-postgres-'))
  // PostgreSQL refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined
  if (user) chownSync(dir, NOBODY, NOBODY)
  const options = { cwd: dir, env: { ...process.env, LC_ALL: 'C' }, ...user }
  let server
  t.teardown(async () => {
    if (server?.exitCode === null && server.kill('SIGINT')) await once(server, 'exit')
    rmSync(dir, { recursive: true })
  })

  await promisify(execFile)(path, ['-D', dir, '-U', 'okapi', '-A', 'trust', '--no-sync'], options)
  const port = await freePort()
  server = spawn(
    join(dirname(realpathSync(path)), 'postgres'),
    ['-D', dir, '-h', '127.0.0.1', '-p', String(port), '-k', '', '-F'],
    { ...options, stdio: ['ignore', 'ignore', 'pipe'] },
  )
  let log = ''
  await new Promise((resolve, reject) => {
    server.once('exit', () => reject(new Error(`PostgreSQL did not start: ${log}`)))
    server.stderr.on('data', (chunk) => {
      log += chunk
      if (log.includes('ready to accept connections')) resolve()
    })
  })
  return `postgres://okapi@127.0.0.1:${port}/postgres`
}
