import type { RouteOptions } from 'fastify'
import type { Duration } from '#core'
import { asRecord, type Check, check, type OptionPath } from '#core/internal'
import { type CacheTags, namedTags } from './invalidation/tags.js'
import { PLAIN_KEY } from './keys/ignored-query.js'
import { memoryStore } from './stores/memory.js'
import type { Store } from './stores/store.js'

/** The options of the output-cache plugin. A child scope's override its parent's. */
export interface OutputCacheOptions {
  /** Where responses are kept. Default: `memoryStore()`. */
  store?: Store
  /** The largest body that is stored. A larger one is sent in full, and not stored. Default: 8 MiB. */
  maxEntryBytes?: number
  /** How long the store may take to answer before that counts as a miss. Default: `'250ms'`. */
  storeTimeout?: Duration
  /**
   * How long a miss waits for a concurrent one before it runs the handler itself. Default: `'10s'`.
   */
  waitTimeout?: Duration
  /**
   * Obey a request's `Cache-Control`. That lets any client make the handler run, so the default is
   * `false`.
   */
  honorRequestDirectives?: boolean
  /**
   * Query keys that do not count in a key, such as `['utm_*', 'fbclid']`. A final `*` matches any
   * ending. A key that a route's query schema or `varyByQuery` names still counts. Default: none.
   */
  ignoreQuery?: readonly string[]
  /**
   * The app's release, such as a commit. Entries of another version are misses, while purges reach
   * all versions. Default: none.
   */
  version?: string | undefined
}

/** Times are in milliseconds. */
export interface Settings {
  store: Store
  maxEntryBytes: number
  storeTimeout: number
  waitTimeout: number
  honorRequestDirectives: boolean
  ignoreQuery: readonly string[]
  version: string | undefined
}

const DEFAULTS = {
  maxEntryBytes: 8 * 2 ** 20,
  storeTimeout: 250,
  waitTimeout: 10_000,
  honorRequestDirectives: false,
  ignoreQuery: [],
  version: undefined,
}

const METHODS = ['get', 'set', 'delete', 'claim', 'release', 'purge', 'clear']

// The value is never shown: it may be a client that holds a password.
const store: Check<Store> = (value, at) =>
  isStore(value) ? value : at.fail(`must be a Store, with ${METHODS.join(', ')}`)

const isStore = (value: unknown): value is Store =>
  METHODS.every((name) => typeof asRecord(value)[name] === 'function')

/** A timer takes no more than 2^31 ms. */
const timeout: Check<number> = (value, at) => {
  const milliseconds = check.duration(value, at) * 1000
  return milliseconds >= 1 && milliseconds < 2 ** 31
    ? milliseconds
    : at.expected('from 1 ms to 24 days', value)
}

const queryPattern = check.is(
  'a query key of letters, digits, _, . and -, or the start of one followed by *',
  (value): value is string => typeof value === 'string' && PLAIN_KEY.test(value.replace(/\*$/, '')),
)

const readOptions = check.options<Settings>({
  store,
  maxEntryBytes: check.integer(0),
  storeTimeout: timeout,
  waitTimeout: timeout,
  honorRequestDirectives: check.boolean,
  ignoreQuery: check.listOf(queryPattern),
  version: check.text,
})

export function resolveOptions(
  options: object,
  at: OptionPath,
  inherited: Settings | undefined,
): Settings {
  const given = readOptions(options, at)
  return {
    ...DEFAULTS,
    ...inherited,
    ...given,
    store: given.store ?? inherited?.store ?? memoryStore(),
  }
}

const invalidates: Check<CacheTags | false> = (value, at) => {
  if (typeof value === 'function') return check.callback<CacheTags>()(value, at)
  if (value !== false) namedTags(value, at)
  // `namedTags` has just checked it.
  return value as string[] | false
}

/** The keys of a route's `config` that belong to this plugin. */
interface RouteConfig {
  outputCache?: boolean
  invalidates?: CacheTags | false
}

const routeConfig = check.options<RouteConfig>({ outputCache: check.boolean, invalidates })

export function readConfig({ config }: RouteOptions, at: OptionPath): RouteConfig {
  return routeConfig({ outputCache: config?.outputCache, invalidates: config?.invalidates }, at)
}
