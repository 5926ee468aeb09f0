import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify'
import { err, ok, type Result } from 'neverthrow'
import {
  check,
  defineRouteData,
  OptionPath,
  type PluginDefinition,
  routeName,
  settingsOf,
} from '#core/internal'
import { blaming } from './errors.js'
import { type BindSource, Faults } from './faults.js'
import type { Settings } from './options.js'
import { type BindProblem, toProblem } from './problem.js'
import { SCHEMA_KEYS } from './route-schemas.js'
import type { Catalog } from './schema/catalog.js'
import type { Catalogs } from './schema/catalogs.js'
import { createModel, type Model } from './schema/model.js'
import { bindSource } from './sources.js'

const SOURCE = new OptionPath('request.tryBind()', 'source')
const readSource = check.oneOf(...SCHEMA_KEYS.map(([source]) => source))

const routeSettings = defineRouteData<Settings>('bind')

/** Keeps the settings of a route that has its own, for `tryBind` to find. */
export function noteSettings(route: RouteOptions, settings: Settings): void {
  routeSettings.set(route, settings)
}

function settingsFor(request: FastifyRequest, definition: PluginDefinition<Settings>): Settings {
  const noted = routeSettings.get(request.routeOptions.config)
  // A request has `tryBind` only in a scope with settings.
  return (noted ?? settingsOf(request.server, definition)) as Settings
}

export function createTryBind(
  catalogs: Catalogs,
  definition: PluginDefinition<Settings>,
): FastifyRequest['tryBind'] {
  const known = new WeakMap<FastifyInstance, { catalog: Catalog; models: WeakMap<object, Model> }>()

  function modelFor(request: FastifyRequest, schema: object, settings: Settings): Model {
    const { server } = request
    let entry = known.get(server)
    if (!entry) {
      entry = { catalog: catalogs.for(server, settings.setups, 'readOnly'), models: new WeakMap() }
      known.set(server, entry)
    }
    const { catalog, models } = entry
    let model = models.get(schema)
    if (!model) {
      const owner = routeName(request.routeOptions)
      model = blaming(owner, 'the schema given to tryBind', () => createModel(schema, catalog))
      models.set(schema, model)
    }
    return model
  }

  async function tryBind(
    this: FastifyRequest,
    source: BindSource,
    schema: object,
  ): Promise<Result<unknown, BindProblem>> {
    const settings = settingsFor(this, definition)
    const model = modelFor(this, schema, settings)
    const faults = new Faults(settings.limits.errors)
    const value = await bindSource(this, readSource(source, SOURCE), model, settings, faults, false)
    return faults.found === 0 ? ok(value) : err(toProblem(faults, settings.status))
  }

  // The public signature infers the value from the schema, which the implementation cannot show.
  return tryBind as FastifyRequest['tryBind']
}
