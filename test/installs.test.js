import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import t from 'tap'
import { PACKAGES, packAll, ROOT, run, scratchFolder } from './support/workspace.js'

const SLOW = { timeout: 400_000 }
t.setTimeout(SLOW.timeout)

/** CI names a folder, so that its second Node version runs what the first one installed. */
const home = process.env.OKAPI_INSTALLS ?? scratchFolder(t)
const TSC = fileURLToPath(import.meta.resolve('typescript/bin/tsc'))
const { devDependencies, packageManager } = ROOT.manifest
const FASTIFY = { fastify: devDependencies.fastify }
const NPM_INSTALL = ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund']

const commit = (await run(ROOT.folder, 'git', 'rev-parse', 'HEAD')).trim()
const gitUrl = `git+${pathToFileURL(ROOT.folder)}#${commit}`

const tarballOf = ({ tarball }) => `file:${join(home, 'tarballs', tarball)}`

async function once(name, fill) {
  const folder = join(home, name)
  if (existsSync(`${folder}.done`)) return folder
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder)
  await fill(folder)
  writeFileSync(`${folder}.done`, '')
  return folder
}

function createProject(folder, dependencies, more) {
  cpSync(join(import.meta.dirname, 'consumer'), folder, { recursive: true })
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ private: true, dependencies, ...more }),
  )
}

const installWithNpm = (name, source) =>
  once(name, (folder) => {
    createProject(folder, { ...FASTIFY, '@types/node': devDependencies['@types/node'] })
    return run(folder, ...NPM_INSTALL, source)
  })

/** npm hoists Fastify's own dependencies, which would hide an undeclared import. This does not. */
function installEachAlone(folder) {
  const siblings = Object.fromEntries(PACKAGES.map((each) => [each.name, tarballOf(each)]))
  const only = (name) => ({ [name]: siblings[name] })
  for (const { short, name } of PACKAGES) {
    const policies = short === 'output-cache' && only('@fastify-okapi/cache-control')
    createProject(join(folder, short), { ...FASTIFY, ...policies, ...only(name) })
  }
  createProject(join(folder, 'both'), { ...FASTIFY, ...siblings, [ROOT.name]: tarballOf(ROOT) })
  const settings = { packages: ['*'], hoist: false, publicHoistPattern: [], overrides: siblings }
  writeFileSync(join(folder, 'pnpm-workspace.yaml'), JSON.stringify(settings))
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ packageManager }))
  return run(folder, 'corepack', 'pnpm', 'install', '--prefer-offline', '--no-frozen-lockfile')
}

/** Follows the guide, and keeps pnpm's output. A store of its own makes pnpm build the commit anew. */
async function installGitWithPnpm(folder) {
  createProject(folder, { ...FASTIFY, [ROOT.name]: gitUrl }, { packageManager })
  const settings = { onlyBuiltDependencies: [`${ROOT.name}@${gitUrl}`], storeDir: 'store' }
  writeFileSync(join(folder, 'pnpm-workspace.yaml'), JSON.stringify(settings))
  // pnpm calls itself by name for the build.
  await run(folder, 'corepack', 'enable', '--install-directory', folder, 'pnpm')
  const path = `PATH=${folder}${delimiter}${process.env.PATH}`
  const output = await run(folder, 'env', path, 'pnpm', 'install', '--no-frozen-lockfile')
  writeFileSync(join(folder, 'install.log'), output)
}

async function checkScript(t, folder, script, ...args) {
  const output = await run(folder, process.execPath, script, ...args)
  t.equal(output, 'served\n', [script, ...args].join(' '))
}

async function checkRoot(t, folder) {
  for (const loader of ['import', 'require']) {
    await checkScript(t, folder, 'serve.cjs', loader, ROOT.name)
    await checkScript(t, folder, 'serve.cjs', loader, `${ROOT.name}/`)
  }
}

async function checkTypes(t, folder, ...args) {
  const strict = ['--noEmit', '--strict', '--target', 'es2023', '--lib', 'es2023']
  t.equal(await run(folder, process.execPath, TSC, ...strict, ...args), '', args.join(' '))
}

await once('tarballs', packAll)

t.test('the root tarball', SLOW, async (t) => {
  const folder = await installWithNpm('root', tarballOf(ROOT))
  await checkRoot(t, folder)
  for (const copy of ['types.mts', 'types.cts'])
    cpSync(join(folder, 'types.ts'), join(folder, copy))
  await checkTypes(t, folder, '--module', 'nodenext', 'types.mts', 'types.cts')
  await checkTypes(t, folder, '--module', 'preserve', '--moduleResolution', 'bundler', 'types.ts')
})

t.test('the git URL, which builds the last commit', SLOW, async (t) => {
  const folder = await installWithNpm('git', gitUrl)
  await checkRoot(t, folder)
  await checkTypes(t, folder, '--module', 'nodenext', 'types.ts')
})

t.test('the git URL, installed by pnpm, fetches no test tools for the build', SLOW, async (t) => {
  const folder = await once('git-pnpm', installGitWithPnpm)
  await checkRoot(t, folder)
  const output = readFileSync(join(folder, 'install.log'), 'utf8')
  const [, count] = /pnpm-install: Packages: \+(\d+)/.exec(output)
  t.ok(Number(count) < 200, `${count} packages, of the workspace's 800`)
})

t.test('each package with only its own dependencies', SLOW, async (t) => {
  const folder = await once('alone', installEachAlone)
  for (const { short } of PACKAGES) {
    for (const loader of ['import', 'require']) {
      await checkScript(t, join(folder, short), 'serve.cjs', loader, '@fastify-okapi/', short)
    }
  }
})

t.test('the root tarball, installed by pnpm', SLOW, async (t) => {
  await checkRoot(t, join(await once('alone', installEachAlone), 'both'))
})

t.test('two installed copies agree in one app', SLOW, async (t) => {
  await checkScript(t, join(await once('alone', installEachAlone), 'both'), 'two-copies.mjs')
})
