import type { FastifyInstance, RouteOptions } from 'fastify'
import { installErrorHandler, isDocumented, type OptionPath, routeName } from '#core/internal'
import { hasAjvOption } from './app-validator.js'
import { replaceStockParsers } from './body/parsers.js'
import { describeResponses } from './openapi/description.js'
import { type Settings, settleConfig } from './options.js'
import { planResponses } from './response/route.js'
import { planRoute } from './route-plan.js'
import { hasInputSchema } from './route-schemas.js'
import type { Catalog } from './schema/catalog.js'
import type { Catalogs } from './schema/catalogs.js'
import { noteSettings } from './try-bind.js'

/** The routes under bind. They compile at start-up, when all schemas and parsers are added. */
export class Routes {
  readonly #catalogs: Catalogs
  readonly #scopes: Set<FastifyInstance>
  readonly #startUpSteps: (() => void)[] = []
  #isAjvOptionChecked = false

  constructor(scope: FastifyInstance, catalogs: Catalogs) {
    this.#catalogs = catalogs
    this.#scopes = new Set([scope])
  }

  add(route: RouteOptions, inherited: Settings, at: OptionPath, scope: FastifyInstance): void {
    const config = route.config?.bind
    if (config === false) return
    const settings = settleConfig(config, at.child('bind'), inherited)
    this.#scopes.add(scope)
    installErrorHandler(route)
    if (config) noteSettings(route, settings)
    if (config || settings.manual || settings.check || hasInputSchema(route.schema)) {
      const onJsonSchema = (): void => this.#checkAjvOption(route, settings, scope)
      this.#startUpSteps.push(planRoute(route, settings, at, scope, this.#catalogs, onJsonSchema))
    }
    if (route.schema?.response && !route.serializerCompiler) {
      const catalog = (): Catalog => this.#catalogs.for(scope, settings.setups, 'writeOnly')
      planResponses(route, scope, catalog)
      this.#startUpSteps.push(() => {
        if (isDocumented(scope)) describeResponses(route, catalog)
      })
    }
  }

  compile(): void {
    for (const scope of this.#scopes) replaceStockParsers(scope)
    for (const step of this.#startUpSteps.splice(0)) step()
  }

  /** Warns once of Fastify's `ajv` option, unless the app has set up bind's Ajv too. */
  #checkAjvOption(route: RouteOptions, settings: Settings, scope: FastifyInstance): void {
    if (this.#isAjvOptionChecked || settings.setups.length > 0) return
    this.#isAjvOptionChecked = true
    if (!hasAjvOption(scope)) return
    scope.log.warn(
      `Fastify's \`ajv\` option does not reach @fastify-okapi/bind, which validates ${routeName(route)} and every other route with a schema in its scope. ` +
        "Add keywords and formats with bind's own `ajv` option, or leave a route to Fastify with `config: { bind: false }`",
    )
  }
}
