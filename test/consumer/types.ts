import Fastify from 'fastify'
import okapi, { type Okapi, ok, publicCache } from 'fastify-okapi'
import bind from 'fastify-okapi/bind'
import cacheControl from 'fastify-okapi/cache-control'
import { conflict, type Problem } from 'fastify-okapi/core'
import outputCache from 'fastify-okapi/output-cache'
import replayBody from 'fastify-okapi/replay-body'
import result from 'fastify-okapi/result'
import { verifyWebhook, webhooks } from 'fastify-okapi/webhook'

const app = Fastify().withTypeProvider<Okapi>()
app.register(okapi, { bind: { locale: 'de-DE' } })
app
  .register(bind)
  .register(cacheControl)
  .register(outputCache)
  .register(replayBody)
  .register(result)
// @ts-expect-error: there is no such option
app.register(okapi, { bind: { locale: 1 } })

export const taken: Problem = conflict('Taken')

const onRequest = verifyWebhook(webhooks.github({ secret: 'hush' }))
app.post('/', { onRequest, config: { invalidates: ['menu'] } }, async (request) => {
  const text: string = await request.replay.text()
  // @ts-expect-error: the text is a string
  const count: number = await request.replay.text()
  return ok({ text, count })
})

app.get('/', { config: { cache: publicCache('10s') } }, () => 'tea')
// @ts-expect-error: this is no policy
app.get('/', { config: { cache: 10 } }, () => 'tea')
