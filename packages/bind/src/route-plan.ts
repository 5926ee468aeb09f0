import type { FastifyInstance, FastifySchemaCompiler, RouteOptions } from 'fastify'
import { afterOnRoute, appendHook, isDocumented, routeName, type Setting } from '#core/internal'
import { MEDIA_TYPES } from './body/media-type.js'
import { ParserConflict } from './errors.js'
import { Faults } from './faults.js'
import { copyOf } from './json-value.js'
import { describeInputs } from './openapi/description.js'
import type { Settings } from './options.js'
import { toValidationErrors } from './problem.js'
import { RouteBinder } from './route-binder.js'
import { SCHEMA_KEYS } from './route-schemas.js'
import type { Catalogs } from './schema/catalogs.js'
import { ownValidatorCompiler } from './stock-validation.js'

const BODYLESS = new Set(['GET', 'HEAD', 'TRACE'])

/** Wires a binder into a route. Returns the step that compiles it once all schemas are added. */
export function planRoute(
  route: RouteOptions,
  settings: Settings,
  at: Setting,
  scope: FastifyInstance,
  catalogs: Catalogs,
): () => void {
  const binder = new RouteBinder(route, settings)
  let hasOwnValidator = false

  // By now later `onRoute` hooks have run too, so binding comes after all that they added.
  afterOnRoute(scope, route, () => {
    hasOwnValidator = route.validatorCompiler !== undefined
    route.validatorCompiler ??= compilerFor(binder, scope)
    if ([route.method].flat().some((method) => !BODYLESS.has(method))) {
      appendHook(route, 'preParsing', function admitBody(request, reply, _payload, done) {
        binder.admit(request, reply, done)
      })
    }
    appendHook(route, 'preValidation', function bindInput(request, reply, done) {
      binder.bind(request, reply, done)
    })
  })

  return function compileRoute() {
    hasOwnValidator ||= ownValidatorCompiler(scope) !== undefined
    if (hasOwnValidator && settings.check) {
      at.child('bind.check').fail('cannot run after the schemas of another validatorCompiler')
    }
    const catalog = hasOwnValidator ? undefined : catalogs.for(scope, settings.setups, 'readOnly')
    binder.compile(catalog)
    if (scope.hasContentTypeParser(MEDIA_TYPES.multipart) && binder.takesFiles) {
      throw new ParserConflict(routeName(route))
    }
    if (catalog && isDocumented(scope)) describeInputs(route, binder, catalog)
  }
}

function compilerFor(binder: RouteBinder, scope: FastifyInstance): FastifySchemaCompiler<unknown> {
  return (definition) => {
    const own = ownValidatorCompiler(scope)
    if (own) return own(definition)
    const { httpPart = 'body' } = definition
    const [source = 'body'] = SCHEMA_KEYS.find(([, key]) => key === httpPart) ?? []
    return binder.stock.validator(httpPart, (value) => {
      const faults = new Faults(binder.settings.limits.errors)
      const rules = { defaults: true, strip: source === 'headers', atOnce: true }
      const outcome = binder.modelOf(source)?.validate(copyOf(value), faults, rules)
      if (outcome instanceof Promise) {
        outcome.catch(() => {})
        throw new TypeError('validateInput cannot wait for an async schema: use request.tryBind')
      }
      return faults.found > 0 ? toValidationErrors(faults.list) : null
    })
  }
}
