import { tmpdir } from 'node:os'
import { resolve } from 'node:path'
import { type Check, check, type OptionPath } from '#core/internal'

/** What a route can say in `config.replayBody`. */
export interface ReplayBodyRouteOptions {
  /** The most bytes to take, counted as sent. More is a 413. Default: the route's `bodyLimit`. */
  limit?: number
  /** The most bytes to keep in memory. A larger body moves to a temporary file. Default: 1 MiB. */
  memoryLimit?: number
}

/** The plugin's options, which are the defaults for the routes of its scope. */
export interface ReplayBodyOptions extends ReplayBodyRouteOptions {
  /** Keeps the body on every route that does not set `config.replayBody: false`. Default: `false`. */
  global?: boolean
  /**
   * An existing directory for the temporary files. One on a `tmpfs` is memory too.
   * Default: `os.tmpdir()`.
   */
  tempDir?: string
}

/** The settled options of a scope or a route. */
export interface Settings extends ReplayBodyOptions {
  memoryLimit: number
  tempDir: string
  /** Whether the route keeps its body, and so has the hooks that follow its requests. */
  keeps: boolean
  /** The leases of the open files, for `app.close()` to end. */
  leases: Set<{ end(): Promise<void> }>
}

const sizes = { limit: check.integer(1), memoryLimit: check.integer(0) }
const routeOptions = check.options<ReplayBodyRouteOptions>(sizes)
const scopeOptions = check.options<ReplayBodyOptions>({
  global: check.boolean,
  ...sizes,
  tempDir: (value, at) => resolve(check.text(value, at)),
})

const routeSetting: Check<boolean | ReplayBodyRouteOptions> = (value, at) => {
  if (typeof value === 'boolean') return value
  if (typeof value === 'object') return routeOptions(value, at)
  return at.expected('true, false or an object', value)
}

function defaults(): Settings {
  return { memoryLimit: 1024 * 1024, tempDir: tmpdir(), keeps: false, leases: new Set() }
}

export function resolveOptions(
  options: object,
  at: OptionPath,
  inherited: Settings | undefined,
): Settings {
  return { ...(inherited ?? defaults()), ...scopeOptions(options, at) }
}

/** A route's settings laid over its scope's. */
export function resolveRouteOptions(given: unknown, at: OptionPath, scope: Settings): Settings {
  const own = given === undefined ? scope.global : routeSetting(given, at)
  return own ? { ...scope, ...(own === true ? {} : own), keeps: true } : scope
}
