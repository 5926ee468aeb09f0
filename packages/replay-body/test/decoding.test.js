import replayBody from '@fastify-okapi/replay-body'
import Fastify from 'fastify'
import t from 'tap'

async function read(method, payload, type, server) {
  const app = Fastify(server)
  await app.register(replayBody)
  const onRequest = async ({ replay }, reply) => reply.send({ value: await replay[method]() })
  app.post('/', { onRequest }, () => 'unreached')
  const response = await app.inject({
    method: 'POST',
    url: '/',
    payload,
    headers: { 'content-type': type },
  })
  const { value, status } = response.json()
  return status ?? value
}

const hex = (digits) => Buffer.from(digits, 'hex')

t.test('text() follows the declared charset', async (t) => {
  for (const [bytes, type, expected] of [
    ['c3a9', undefined, 'é'],
    ['efbbbf61', 'text/plain; charset=UTF-8', 'a'],
    ['efbfbd', 'text/plain', '\ufffd'],
    ['80e9', 'text/plain; Charset="windows-1252"', '€é'],
    ['fffee900', 'text/plain; charset=utf-16le', 'é'],
    ['82a0', 'text/plain; charset=shift_jis', 'あ'],
    ['c3a9', 'text/plain; note="charset=latin1"', 'é'],
    ['feff00e9', 'text/plain; charset=utf-16', 'é'],
    ['00e9', 'text/plain; charset=utf-16', 'é'],
    ['fffee900', 'text/plain', 'é'],
    ['efbbbfc3a9', 'text/plain; charset=latin1', 'é'],
    ['c3a9', 'text/plain; charset=""', 'é'],
    ['c3a9', 'text/plain; charset=us-ascii', 400],
    ['e9', 'text/plain', 400],
    ['61c3', 'text/plain; charset=utf-8', 400],
    ['82', 'text/plain; charset=shift_jis', 400],
    ['61', 'text/plain; charset=klingon', 415],
    ['61', 'charset=latin1', 415],
    ['61', `text/plain; a=b${' '.repeat(64)}c; charset=utf-8`, 415],
  ]) {
    t.equal(await read('text', hex(bytes), type), expected, `${bytes} as ${type}`)
  }
})

t.test('json() rejects invalid JSON and poisoned prototypes with a problem', async (t) => {
  for (const text of ['{"a":', '', '{"__proto__":{"a":1}}', '{"constructor":{"prototype":{}}}']) {
    t.equal(await read('json', text, 'application/json'), 400, text)
  }
})

t.test("json() follows the charset and the server's settings", async (t) => {
  t.equal(await read('json', hex('22e922'), 'application/json; charset=latin1'), 'é')
  const server = { onProtoPoisoning: 'remove' }
  t.strictSame(await read('json', '{"__proto__":{},"a":1}', undefined, server), { a: 1 })
})
