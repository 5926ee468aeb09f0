import type { FastifyInstance, FastifyRequest } from 'fastify'
import { err, ok, type Result } from 'neverthrow'
import { check, routeName, Setting } from '#core/internal'
import { blaming } from './errors.js'
import { type BindSource, Faults } from './faults.js'
import type { Settings } from './options.js'
import { type BindProblem, toProblem } from './problem.js'
import { SCHEMA_KEYS } from './route-schemas.js'
import type { Catalog } from './schema/catalog.js'
import type { Catalogs } from './schema/catalogs.js'
import { createModel, type Model } from './schema/model.js'
import { bindSource } from './sources.js'

const SOURCE = new Setting('request.tryBind()', 'source')
const readSource = check.oneOf(...SCHEMA_KEYS.map(([source]) => source))

type TryBind = (
  this: FastifyRequest,
  source: BindSource,
  schema: object,
) => Promise<Result<unknown, BindProblem>>

export function createTryBind(
  catalogs: Catalogs,
  settingsFor: (request: FastifyRequest) => Settings,
): TryBind {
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

  return async function tryBind(source, schema) {
    const settings = settingsFor(this)
    const model = modelFor(this, schema, settings)
    const faults = new Faults(settings.limits.errors)
    const value = await bindSource(this, readSource(source, SOURCE), model, settings, faults, false)
    return faults.found === 0 ? ok(value) : err(toProblem(faults, settings.status))
  }
}
