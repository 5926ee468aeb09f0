import type { FastifyInstance, FastifyRequest } from 'fastify'
import type { Result } from 'neverthrow'
import {
  check,
  defineRouteData,
  OptionPath,
  type PluginDefinition,
  type RouteData,
  routeContext,
  routeName,
  settingsOf,
} from '#core/internal'
import { withSchemaContext } from '../errors.js'
import { type BindSource, Faults } from '../faults/faults.js'
import { type BindProblem, toProblem } from '../faults/problem.js'
import { translateFaults } from '../faults/translate.js'
import type { Settings } from '../options.js'
import { SCHEMA_KEYS } from '../route-schemas.js'
import type { SchemaRegistries, SchemaRegistry } from '../schema/registry.js'
import { createValidator, type Validator } from '../validation/validator.js'
import { bindSource } from './sources.js'

/** It is loaded by the first call of `tryBind`. */
let neverthrow: typeof import('neverthrow') | undefined

const SOURCE = new OptionPath('request.tryBind()', 'source')
const readSource = check.oneOf(...SCHEMA_KEYS.map(([source]) => source))

/** The settings of each route that has a `config.bind` of its own, or a `message` option. */
export const routeSettings: RouteData<Settings> = defineRouteData('bind')

function settingsFor(request: FastifyRequest, definition: PluginDefinition<Settings>): Settings {
  const own = routeSettings.get(routeContext(request).config)
  // A request has `tryBind` only in a scope with settings.
  return (own ?? settingsOf(request.server, definition)) as Settings
}

export function createTryBind(
  registries: SchemaRegistries,
  definition: PluginDefinition<Settings>,
): FastifyRequest['tryBind'] {
  const known = new WeakMap<
    FastifyInstance,
    { registry: SchemaRegistry; validators: WeakMap<object, Validator> }
  >()

  function validatorFor(request: FastifyRequest, schema: object, settings: Settings): Validator {
    const { server } = request
    let entry = known.get(server)
    if (!entry) {
      entry = {
        registry: registries.for(server, settings.setups, 'readOnly'),
        validators: new WeakMap(),
      }
      known.set(server, entry)
    }
    const { registry, validators } = entry
    let validator = validators.get(schema)
    if (!validator) {
      const owner = routeName(request.routeOptions)
      validator = withSchemaContext(owner, 'the schema given to tryBind', () =>
        createValidator(schema, registry, `${owner}: the schema given to tryBind`),
      )
      validators.set(schema, validator)
    }
    return validator
  }

  async function tryBind(
    this: FastifyRequest,
    source: BindSource,
    schema: object,
  ): Promise<Result<unknown, BindProblem>> {
    const settings = settingsFor(this, definition)
    const validator = validatorFor(this, schema, settings)
    const faults = new Faults(settings.limits.errors)
    const value = await bindSource(
      this,
      readSource(source, SOURCE),
      validator,
      settings,
      faults,
      false,
    )
    translateFaults(faults, settings.message, this)
    neverthrow ??= await import('neverthrow')
    const { ok, err } = neverthrow
    return faults.found === 0 ? ok(value) : err(toProblem(faults, settings.status))
  }

  // The public signature infers the value from the schema, which the implementation cannot show.
  return tryBind as FastifyRequest['tryBind']
}
