import type { FastifyInstance, FastifyPluginAsync, FastifyPluginOptions } from 'fastify'
import { check, OptionPath } from '#core/internal'
import result, { type ErrorOf } from '#result'
import { documentErrors, type ErrorTable } from '#result/internal'
import type { OkapiInstance } from './type-provider.js'

const OPTIONS = new OptionPath('defineRoutes()', 'options')
const ROUTES = new OptionPath('defineRoutes()', 'its second argument')

const checkOptions = check.options<{ errors: object }>({ errors: check.record })

/**
 * Makes an encapsulated plugin whose `app` is typed. Its handlers may return the errors that `errors`
 * maps, and no others. A route without `config.errors` is documented with all of them.
 *
 * @example
 * export default defineRoutes({ errors }, async (app, { db }: { db: Db }) => {
 *   app.get('/projects', { schema: { response: { 200: z.array(Project) } } }, () => db.projects())
 * })
 */
export function defineRoutes<
  const Errors extends ErrorTable = Record<never, never>,
  Options extends FastifyPluginOptions = Record<never, never>,
>(
  options: { errors?: Errors },
  routes: (app: OkapiInstance<ErrorOf<Errors>>, options: Options) => unknown,
): FastifyPluginAsync<Options> {
  checkOptions(options, OPTIONS)
  check.callback()(routes, ROUTES)
  const { errors } = options

  async function plugin(scope: FastifyInstance, pluginOptions: Options): Promise<void> {
    if (errors) {
      await scope.register(result, { errors })
      documentErrors(scope, errors)
    }
    await routes(scope.withTypeProvider(), pluginOptions)
  }
  // Fastify names a plugin after its function, in timeouts and in `printPlugins`.
  return Object.defineProperty(plugin, 'name', { value: routes.name || 'routes' })
}
