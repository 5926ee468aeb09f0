import type { FastifyContextConfig, FastifyInstance } from 'fastify'
import {
  asRecord,
  type Check,
  check,
  type OptionPath,
  type PluginDefinition,
  type ProblemHook,
  settingsOf,
} from '#core/internal'
import { type ErrorTable, errorTable } from './error-map.js'
import {
  type MediaRenderer,
  type Representation,
  representations,
} from './negotiation/renderers.js'
import type { ResultAdapter } from './unwrap.js'

/** The options of a scope. A child scope's are merged over those of the scope around it. */
export interface ResultOptions {
  /** What each error tag means in HTTP: see `defineErrors`. Default: every `err` is a 500. */
  errors?: ErrorTable
  /** The media types that values are sent in, the preferred first. Default: JSON only. */
  produces?: readonly (string | MediaRenderer)[]
  /** Recognise the Results of further libraries. Default: none. */
  adapters?: readonly ResultAdapter[]
  /** Send the message of an unexpected error as `detail`. For development only. Default: `false`. */
  exposeDetails?: boolean
  /** Answer thrown errors as problems, unless the app has an error handler. Default: `true`. */
  handleThrown?: boolean
  /**
   * Sees each problem that Okapi is about to send, from any plugin, and may return another. `cause`
   * is the error that was thrown or in the `err`, if any. It must be synchronous.
   *
   * @example
   * onProblem: (problem, request) => problem.with({ traceId: request.id })
   */
  onProblem?: ProblemHook
  /** The object schema of the fields that `onProblem` adds, for `transformOpenApi`. Default: none. */
  problemSchema?: object
  /** Answer unknown URLs as problems. Fastify allows one such handler a prefix. Default: `false`. */
  handleNotFound?: boolean
}

export interface Settings {
  errors: ErrorTable
  produces: readonly Representation[]
  adapters: readonly ResultAdapter[]
  exposeDetails: boolean
  handleThrown: boolean
  onProblem?: ProblemHook
  problemSchema?: object
}

export const DEFAULTS: Settings = {
  errors: {},
  produces: [],
  adapters: [],
  exposeDetails: false,
  handleThrown: true,
}

function isObjectSchema(value: unknown): value is object {
  return ['~standard', 'properties', '$ref', 'allOf'].some((key) => asRecord(value)[key])
}

const pluginOptions = check.options<Settings & { handleNotFound: boolean }>({
  errors: errorTable,
  produces: representations,
  adapters: check.listOf(check.callback<ResultAdapter>()),
  exposeDetails: check.boolean,
  handleThrown: check.boolean,
  onProblem: check.callback<ProblemHook>(),
  problemSchema: check.is('an object schema', isObjectSchema),
  handleNotFound: check.boolean,
})

export function resolveOptions(options: object, at: OptionPath, inherited = DEFAULTS): Settings {
  const { handleNotFound: _notInherited, ...given } = pluginOptions(options, at)
  return {
    ...inherited,
    ...given,
    errors: { ...inherited.errors, ...given.errors },
    adapters: [...(given.adapters ?? []), ...inherited.adapters],
  }
}

function orFalse<T>(setting: Check<T>): Check<T | false> {
  return (value, at) => (value === false ? false : setting(value, at))
}

interface RouteSettings {
  errors: ErrorTable | false
  produces: readonly Representation[] | false
  result: boolean
}

const routeOptions = check.options<RouteSettings>({
  errors: orFalse(errorTable),
  produces: orFalse(representations),
  result: check.boolean,
})

export function resolveRouteOptions(
  { errors, produces, result }: FastifyContextConfig,
  at: OptionPath,
): Partial<RouteSettings> {
  const resolved = routeOptions({ errors, produces, result }, at)
  if (result === false && produces) {
    at.child('produces').fail('has no effect beside config.result: false')
  }
  return resolved
}

/** The plugin's name and options. `guard` needs them, and works where the plugin is not registered. */
export const definition: Omit<PluginDefinition<Settings>, 'onRoute'> = {
  name: 'result',
  configKeys: ['errors', 'produces', 'result'],
  resolveOptions,
}

/** The settings that hold for a request in this scope. Without the plugin, the defaults. */
export function settingsIn(scope: FastifyInstance): Settings {
  return settingsOf(scope, definition) ?? DEFAULTS
}
