import Fastify, { type FastifyInstance, type FastifyServerOptions } from 'fastify'
import okapi, { accepted, type Okapi, verifyWebhook, webhooks } from 'fastify-okapi'
import Type from 'typebox'

const Push = Type.Object({
  ref: Type.String(),
  commits: Type.Array(Type.Object({ id: Type.String(), message: Type.String() })),
})

const Issue = Type.Object({
  action: Type.Enum(['opened', 'closed']),
  issue: Type.Object({ number: Type.Integer(), title: Type.String() }),
})

export async function buildApp(
  secret: string,
  logger: FastifyServerOptions['logger'] = false,
): Promise<FastifyInstance> {
  const app = Fastify({ logger })
  await app.register(okapi)

  // Outside the scope below, nothing is verified.
  app.get('/health', () => ({ up: true }))

  await app.register(
    async (scope) => {
      const hooks = scope.withTypeProvider<Okapi>()
      hooks.addHook('onRequest', verifyWebhook(webhooks.github({ secret })))

      hooks.post('/push', { schema: { body: Push } }, ({ body }) =>
        accepted({ ref: body.ref, commits: body.commits.length }),
      )

      // GitHub can also deliver a form whose `payload` field holds the JSON.
      hooks.post(
        '/issues',
        {
          schema: { body: Type.Object({ payload: Issue }) },
          config: { bind: { accepts: ['form'] } },
        },
        ({ body: { payload } }) =>
          accepted({ issue: payload.issue.number, action: payload.action }),
      )

      // The exact bytes are still there for the handler, for instance to archive them.
      hooks.post('/ping', async (request) => ({ bytes: (await request.replay.bytes()).length }))
    },
    { prefix: '/hooks' },
  )
  return app
}
