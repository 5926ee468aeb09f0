import zlib from 'node:zlib'
import compress from '@fastify/compress'
import outputCache from '@fastify-okapi/output-cache'
import Fastify from 'fastify'
import t from 'tap'
import cacheControl, { publicCache } from '#cache-control'
import { clock, counted, statusOf, until } from './support.js'

const DECODE = { gzip: zlib.gunzipSync, br: zlib.brotliDecompressSync }
const textOf = ({ headers, rawPayload }) =>
  String(DECODE[headers['content-encoding']]?.(rawPayload) ?? rawPayload)

for (const isFirst of [true, false]) {
  for (const size of [1500, 300_000]) {
    t.test(
      `hits are compressed with @fastify/compress registered ${isFirst ? 'first' : 'last'}, for ${size} bytes`,
      async (t) => {
        const pass = clock(t)
        const calls = []
        const spies = ['gzipSync', 'createGzip', 'brotliCompressSync', 'createBrotliCompress'].map(
          (name) => [name, (...given) => calls.push(name) && zlib[name](...given)],
        )
        const options = { zlib: { ...zlib, ...Object.fromEntries(spies) }, syncThreshold: 4096 }
        const app = Fastify()
        t.teardown(() => app.close())
        if (isFirst) await app.register(compress, options)
        await app.register(cacheControl).register(outputCache)
        if (!isFirst) await app.register(compress, options)

        const text = (run) => String(run).repeat(size)
        const policy = publicCache(10, { staleWhileRevalidate: 10, staleIfError: 100 })
        async function onSend({ headers }, _reply, payload) {
          if (headers['x-fail']) throw new Error('hook failed')
          return headers['x-sign'] ? `${payload}!` : payload
        }
        const handler = ({ headers }, _reply, run) =>
          headers['x-down'] ? new Error('down') : text(run)
        counted(app, '/', policy, handler, { onSend })
        const get = (coding, headers, method) =>
          app.inject({ url: '/', method, headers: { 'accept-encoding': coding, ...headers } })

        for (const coding of ['gzip', 'br', 'gzip', 'identity', 'br', 'gzip']) {
          const response = await get(coding)
          t.equal(response.headers['content-encoding'] ?? 'identity', coding)
          t.ok(textOf(response) === text(1))
          if (coding !== 'identity') t.match(response.headers.vary, /accept-encoding/i)
        }
        t.strictSame(
          calls,
          size < 4096 ? ['gzipSync', 'brotliCompressSync'] : ['createGzip', 'createBrotliCompress'],
        )

        t.ok((await get('gzip', { 'x-no-compression': '1' })).body === text(1))
        const head = await get('gzip', {}, 'HEAD')
        t.strictSame([statusOf(head), head.body], ['okapi; hit', ''])
        const held = { 'if-none-match': head.headers.etag }
        const { statusCode, body, headers } = await get('gzip', held)
        t.strictSame([statusCode, body, headers['content-encoding']], [304, '', undefined])
        t.match(headers.vary, /accept-encoding/i)
        t.equal(calls.length, 2)

        const signed = await get('gzip', { 'x-sign': '1', ...held })
        t.ok(
          textOf(signed) === `${text(1)}!`,
          "a body that a hook changed is not the client's copy",
        )
        const plain = await get('identity', { 'x-sign': '1', ...held })
        t.equal(plain.headers.etag, signed.headers.etag)
        const failed = await get('gzip', { 'x-fail': '1' })
        t.equal(failed.statusCode, 500)
        t.match(textOf(failed), 'hook failed')

        pass(15)
        t.ok(textOf(await get('gzip')) === text(1))
        await until(async () => textOf(await get('gzip')) === text(2))
        pass(50)
        const standIn = await get('gzip', { 'x-down': '1' })
        t.match(statusOf(standIn), 'stale-if-error')
        t.equal(standIn.headers['content-encoding'], 'gzip')
        t.ok(textOf(standIn) === text(2))
      },
    )
  }
}
