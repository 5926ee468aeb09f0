import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { findProgram, freePort } from './programs.js'
import { eventually } from './waiting.js'

const { path, skip } = findProgram(
  ['redis-server'],
  'apt-get install redis-server, or brew install redis',
)

/** The options of a test that needs Redis. */
export const NEEDS_REDIS = { skip }

/**
 * Runs a Redis without persistence on a free loopback port, until the test ends. With the lines of a
 * `sentinelConfig`, it runs as a Sentinel.
 */
export async function startRedis(t, extraArguments = [], sentinelConfig = undefined) {
  const port = await freePort()
  const dir = mkdtempSync(join(tmpdir(), 'okapi-redis-'))
  const configFile = join(dir, 'sentinel.conf')
  if (sentinelConfig) writeFileSync(configFile, `${sentinelConfig.join('\n')}\n`)
  let child

  async function start() {
    const options = [
      ...(sentinelConfig ? [configFile, '--sentinel'] : []),
      '--bind',
      '127.0.0.1',
      '--port',
      port,
      '--dir',
      dir,
      '--save',
      '',
      ...extraArguments,
    ]
    child = spawn(path, options.map(String), { stdio: ['ignore', 'pipe', 'inherit'] })
    let log = ''
    await new Promise((resolve, reject) => {
      child.once('exit', () => reject(new Error(`redis-server did not start: ${log}`)))
      child.stdout.on('data', (chunk) => {
        log += chunk
        if (/ready to accept connections|\+monitor master/i.test(log)) resolve()
      })
    })
  }

  async function kill() {
    if (child.exitCode === null && child.signalCode === null && child.kill('SIGKILL'))
      await once(child, 'exit')
  }

  t.teardown(() => kill().then(() => rmSync(dir, { recursive: true })))
  await start()
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    start,
    kill,
    freeze: () => child.kill('SIGSTOP'),
    thaw: () => child.kill('SIGCONT'),
  }
}

/** Sends one inline command, whose answer must be short. */
async function command(port, line) {
  const socket = connect(port, '127.0.0.1')
  socket.write(`${line}\r\n`)
  const answer = String(await once(socket, 'data'))
  socket.destroy()
  if (answer.startsWith('-')) throw new Error(`${line}: ${answer}`)
  return answer
}

/** Runs a master named `main`, its replica, and a Sentinel that is quick to fail over. */
export async function startSentinel(t) {
  const options = ['--repl-diskless-sync', 'no']
  const master = await startRedis(t, options)
  const replica = await startRedis(t, [...options, '--replicaof', '127.0.0.1', master.port])
  // A Sentinel asks the master for its replicas when it starts, and then only every ten seconds.
  await untilReply(master.port, 'INFO replication', /state=online/)
  const sentinel = await startRedis(
    t,
    [],
    [
      `sentinel monitor main 127.0.0.1 ${master.port} 1`,
      'sentinel down-after-milliseconds main 500',
      'sentinel failover-timeout main 2000',
    ],
  )
  await untilReply(sentinel.port, 'SENTINEL REPLICAS main', /master-link-status\r\n\$2\r\nok/)
  return { master, replica, sentinel }
}

async function untilReply(port, line, expected) {
  const isMet = await eventually(async () => expected.test(await command(port, line)), 20_000)
  if (!isMet) throw new Error(`${line} never matched ${expected}`)
}

const SLOTS = ['0 5460', '5461 10922', '10923 16383']

/** Runs a Cluster of three masters, with its bus on loopback too. Gives the nodes. Needs Redis 7. */
export async function startRedisCluster(t) {
  const nodes = []
  for (const slots of SLOTS) {
    const bus = await freePort()
    const options = ['--cluster-enabled', 'yes', '--cluster-port', bus]
    const node = await startRedis(t, [...options, '--cluster-announce-ip', '127.0.0.1'])
    await command(node.port, `CLUSTER ADDSLOTSRANGE ${slots}`)
    await command(node.port, `CLUSTER SET-CONFIG-EPOCH ${nodes.length + 1}`)
    for (const { port } of nodes) await command(port, `CLUSTER MEET 127.0.0.1 ${node.port} ${bus}`)
    nodes.push({ ...node, host: '127.0.0.1' })
  }
  for (let round = 0; round < 400; round++) {
    const states = await Promise.all(nodes.map(({ port }) => command(port, 'CLUSTER INFO')))
    if (states.every((state) => state.includes('cluster_state:ok'))) return nodes
    await setTimeout(50)
  }
  throw new Error('The Redis Cluster did not form')
}
