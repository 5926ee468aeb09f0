import { resolve } from 'node:path'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { type Check, check, type OptionPath } from '#core/internal'
import { isKnownLocale, type NumberStyle, numberStyle } from './coercion/scalars.js'
import type { BindFault } from './faults/faults.js'
import type { BindProblem } from './faults/problem.js'
import type { DescribedFault } from './faults/translate.js'
import type { BodyFormat } from './parse/media-type.js'
import type { AjvSetup } from './schema/ajv/compiler.js'

export interface Limits {
  /** How deeply objects and lists may nest. Default: 64. */
  depth: number
  /** How many fields a form or a query may have. Default: 10,000. */
  fields: number
  /** How many files a multipart body may have. Default: 20. */
  files: number
  /** How many faults a 400 lists before it says `truncated: true`. Default: 100. */
  errors: number
}

type Awaitable<T> = T | PromiseLike<T>

/** A route's `config.bind`. Each key overrides the scope's. */
export interface BindConfig {
  /** The body formats that the route accepts. Any other gets a 415. Default: `['json']`. */
  accepts?: readonly BodyFormat[]
  /** What happens to an unknown key of a closed object. Default: `'refuse'`. */
  unknownKeys?: 'refuse' | 'strip'
  /** Also read numbers in text as this locale writes them, such as `1,5` for `'de-DE'`. */
  locale?: string
  /**
   * Lets an invalid or malformed body reach the handler, which calls `tryBind`. Default: `false`.
   */
  manual?: boolean
  /** The status for input that is well formed, but fails its schema. Default: 400. */
  status?: 400 | 422
  /** Limits on the size of the input, and on the number of faults in a response. */
  limits?: Partial<Limits>
  /**
   * With `'disk'`, a multipart body is parsed as it arrives, and each file over 1 MiB is kept in a
   * temporary file until the handler and the response are done. Default: `'memory'`.
   */
  uploads?: 'memory' | 'disk'
  /** Runs once the schemas have passed, and returns any further faults. */
  check?(request: FastifyRequest): Awaitable<readonly BindFault[] | undefined>
  /** Returns a fault's `detail`, such as a translation, or `undefined` to keep it. */
  message?(fault: DescribedFault, request: FastifyRequest): string | undefined
  /** Returns the problem to send, or sends a reply of its own and returns that. */
  onError?(problem: BindProblem, request: FastifyRequest, reply: FastifyReply): unknown
}

/** The plugin's options: the scope's defaults for `config.bind`, `ajv` and `tempDir`. */
export interface BindOptions extends BindConfig {
  /** Adds keywords and formats. Fastify's own `ajv` option does not reach bind. */
  ajv?: AjvSetup
  /**
   * An existing directory for the files of `uploads: 'disk'`. Files on a `tmpfs` still use memory.
   * Default: `os.tmpdir()`.
   */
  tempDir?: string
}

export interface Settings extends Omit<BindConfig, 'locale'> {
  numbers: NumberStyle | undefined
  status: 400 | 422
  limits: Limits
  setups: readonly AjvSetup[]
  tempDir?: string
}

const DEFAULTS: Settings = {
  numbers: undefined,
  status: 400,
  limits: { depth: 64, fields: 10_000, files: 20, errors: 100 },
  setups: [],
}

/**
 * Coercion and validation recurse once for each level, so a greater depth could overflow the stack.
 */
export const MAX_DEPTH = 512

const depth: Check<number> = (value, at) => {
  const levels = check.integer(1)(value, at)
  return levels <= MAX_DEPTH ? levels : at.expected(`at most ${MAX_DEPTH}`, value)
}

const locale: Check<string> = (value, at) => {
  const tag = check.text(value, at)
  return isKnownLocale(tag) ? tag : at.expected("a known locale such as 'de-DE'", value)
}

const accepts: Check<BodyFormat[]> = (value, at) => {
  const formats = check.listOf(check.oneOf('json', 'form', 'multipart', 'xml'))(value, at)
  return formats.length > 0 ? formats : at.fail('must name at least one kind of body')
}

const CONFIG = {
  accepts,
  unknownKeys: check.oneOf('refuse', 'strip'),
  locale,
  manual: check.boolean,
  status: check.oneOf(400, 422),
  limits: check.options<Limits>({
    depth,
    fields: check.integer(1),
    files: check.integer(0),
    errors: check.integer(1),
  }),
  uploads: check.oneOf('memory', 'disk'),
  check: check.callback<BindConfig['check']>(),
  message: check.callback<BindConfig['message']>(),
  onError: check.callback<BindConfig['onError']>(),
}

const readConfig = check.options<BindConfig>(CONFIG)
const readOptions = check.options<BindOptions>({
  ...CONFIG,
  ajv: check.callback<AjvSetup>(),
  tempDir: (value, at) => resolve(check.text(value, at)),
})

export function resolveOptions(
  options: object,
  at: OptionPath,
  base: Settings = DEFAULTS,
): Settings {
  return mergeOptions(base, readOptions(options, at))
}

export function resolveRouteConfig(config: unknown, at: OptionPath, base: Settings): Settings {
  return config === undefined ? base : mergeOptions(base, readConfig(config, at))
}

function mergeOptions(base: Settings, { locale, limits, ajv, ...rest }: BindOptions): Settings {
  return {
    ...base,
    ...rest,
    numbers: locale ? numberStyle(locale) : base.numbers,
    limits: { ...base.limits, ...limits },
    setups: ajv ? [...base.setups, ajv] : base.setups,
  }
}
