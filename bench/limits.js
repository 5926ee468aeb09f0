// Sends input past each stated limit to a server in its own process, under a cap on its heap and on
// its time, and then measures how the server's CPU time grows with a body's size. Fails if an answer
// is wrong or the server dies.
//
//   node bench/limits.js
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { createHmac } from 'node:crypto'
import { once } from 'node:events'
import http from 'node:http'
import { text } from 'node:stream/consumers'
import { heading, median, row } from './figures.js'
import { form, json, multipart, ORDERS, times, xml } from './limits/bodies.js'

const MIB = 1024 * 1024
const HEAP_MIB = 96
const SECONDS = 300
const SECRET = 'limits'

const server = fork(new URL('limits/server.js', import.meta.url), {
  // Without the larger head, Node refuses a long query before bind sees it.
  execArgv: [`--max-old-space-size=${HEAP_MIB}`, '--max-http-header-size=200000'],
  env: { SECRET },
  timeout: SECONDS * 1000,
})
const died = (code, signal) => assert.fail(`The server ended with ${code ?? signal}`)
server.once('exit', died)
const [origin] = await once(server, 'message')

async function send(path, { type, body, headers } = {}) {
  const start = performance.now()
  const request = http.request(origin + path, {
    method: type ? 'POST' : 'GET',
    headers: { ...(type && { 'content-type': type }), ...headers },
  })
  // The server hangs up after a 413, on a client that may still be writing.
  request.on('error', () => {})
  const [response] = await once(request.end(body), 'response')
  const answer = await text(response)
  const cache = response.headers['cache-status']
  return { status: response.statusCode, answer, cache, ms: performance.now() - start }
}

function signed(age) {
  const time = Math.floor(Date.now() / 1000) - age
  const signature = createHmac('sha256', SECRET).update(`${time}.{}`).digest('hex')
  return { ...json('{}'), headers: { 'stripe-signature': `t=${time},v1=${signature}` } }
}

async function refusals() {
  const large = json(JSON.stringify({ text: 'x'.repeat(MIB) }))
  const chunked = { ...large, headers: { 'transfer-encoding': 'chunked' } }
  const file = (bytes) => ['file', 'x'.repeat(bytes), 'a.txt']
  const fields = (count) => times(count, (index) => [`f${index}`, 1])
  const nested = (open, close) => `${open.repeat(100_000)}1${close.repeat(100_000)}`
  const limit = [400, /"code":"limit"/]
  const cases = [
    ['A body over 1 MiB', '/anything', large, 413],
    ['The same, with no length', '/anything', chunked, 413],
    ['An upload over 1 MiB', '/upload', multipart([file(MIB)]), 413],
    ['JSON, 100,000 deep', '/anything', json(nested('{"a":', '}')), ...limit],
    ['XML, 100,000 deep', '/anything', xml(nested('<a>', '</a>')), ...limit],
    ['A field name, 100,000 deep', '/tree', form([[`a${'[a]'.repeat(1e5)}`, 1]]), ...limit],
    ['100,000 urlencoded fields', '/anything', form(fields(100_000)), ...limit],
    ['10,001 multipart fields', '/anything', multipart(fields(10_001)), ...limit],
    ['10,001 query fields', `/anything?${form(fields(10_001)).body}`, json('{}'), ...limit],
    ['A list index of 999,999,999', '/order', form([['items[999999999].name', 'x']]), ...limit],
    ['21 files', '/anything', multipart(times(21, () => file(10))), ...limit],
    ['A file over its `maxBytes`', '/upload', multipart([file(900_000)]), 400, /"\/file"/],
    ['A replayed body over 1 MiB', '/replay', chunked, 413],
    ['A verified body over 1 MiB', '/webhook', { ...signed(0), body: large.body }, 413],
    ['A signature 6 minutes old', '/webhook', signed(360), 401],
    ['A signature 6 minutes ahead', '/webhook', signed(-360), 401],
  ]
  assert.equal((await send('/webhook', signed(0))).status, 200)
  heading('Input', 'Status', 'ms, median of 5')
  async function refuse(name, path, input, check) {
    const runs = []
    for (let run = 0; run < 5; run++) runs.push(await send(path, input))
    runs.forEach(check)
    row(name, runs[0].status, median(runs.map(({ ms }) => ms)).toFixed(0))
  }
  for (const [name, path, input, expected, reason = /./] of cases) {
    await refuse(name, path, input, ({ status, answer }) => {
      assert.equal(status, expected, `${name}: ${status} ${answer}`)
      assert.match(answer, reason, `${name}: ${answer}`)
    })
  }
  const faulty = json(JSON.stringify({ items: times(200_000, () => ({})) }))
  function listsHundred({ status, answer }) {
    const { errors, truncated } = JSON.parse(answer)
    assert.deepEqual([status, errors.length, truncated], [400, 100, true])
  }
  await refuse('200,000 faulty items, for 100 errors', '/order', faulty, listsHundred)
  await refuse('The same, with Zod', '/zod/order', faulty, listsHundred)
}

async function cacheLimits() {
  heading('Output cache', 'Cache-Status', 'ms')
  function expect(name, { status, cache, ms }, pattern) {
    assert.match(`${status} ${cache}`, pattern)
    row(name, `\`${cache}\``, ms.toFixed(0))
  }
  await send(`/bytes/${9 * MIB}`)
  const large = await send(`/bytes/${9 * MIB}`)
  assert.equal(large.answer.length, 9 * MIB)
  expect('A response of 9 MiB, again', large, /^200 .*too-large/)

  for (let entry = 0; entry < 120; entry++) await send(`/bytes/${MIB + entry}`)
  expect('The last of 120 entries of 1 MiB', await send(`/bytes/${MIB + 119}`), /^200 .*hit/)
  expect('The first of them', await send(`/bytes/${MIB}`), /^200 .*fwd=miss/)
  expect('A store that never answers', await send('/silent-store'), /^200 .*fwd=miss/)

  const both = [send('/slow-fill'), send('/slow-fill')]
  const waiter = await Promise.race(both)
  assert.equal(waiter.answer, 'fill 2')
  expect('Waiting for a fill that takes 11 s', waiter, /^200 .*fwd=miss/)
  await Promise.all(both)
}

async function cpuTime() {
  server.send('cpu')
  return (await once(server, 'message'))[0]
}

/** The server's CPU milliseconds a request. The median leaves out the rounds that warm it up. */
async function cost(input, repeats, check) {
  const rounds = []
  for (let round = 0; round < 5; round++) {
    const before = await cpuTime()
    for (let sent = 0; sent < repeats; sent++) check(await send('/roomy/order', input))
    rounds.push(((await cpuTime()) - before) / repeats)
  }
  return median(rounds)
}

async function growth() {
  heading('Body', '400 items, KiB', 'CPU ms', '4,000 items, KiB', 'CPU ms', 'Growth')
  for (const isFaulty of [false, true]) {
    for (const [format, encode] of Object.entries(ORDERS)) {
      const figures = []
      for (const size of [4000, 400]) {
        const input = encode(times(size, (n) => ({ name: `item ${n}`, count: isFaulty ? 'x' : n })))
        const ms = await cost(input, 24_000 / size, ({ status, answer }) => {
          const { items, errors } = JSON.parse(answer)
          assert.deepEqual([status, items ?? errors.length], isFaulty ? [400, 100] : [200, size])
        })
        figures.unshift({ ms, cells: [(input.body.length / 1024).toFixed(0), ms.toFixed(1)] })
      }
      const [usual, tenfold] = figures
      const name = isFaulty ? `${format}, every item faulty` : format
      row(name, ...usual.cells, ...tenfold.cells, `${(tenfold.ms / usual.ms).toFixed(1)}×`)
    }
  }
}

console.log(`Node ${process.version}, with ${HEAP_MIB} MiB of heap and ${SECONDS} s in all`)
await refusals()
await cacheLimits()
await growth()
server.off('exit', died).disconnect()
