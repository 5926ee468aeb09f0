import { tmpdir } from 'node:os'
import { resolve } from 'node:path'
import { type Check, check, type OptionPath } from '#core/internal'

/** The options of a route's `config.replayBody`. */
export interface ReplayBodyRouteOptions {
  /** The largest body in bytes, as sent. A larger one is a 413. Default: the route's `bodyLimit`. */
  limit?: number
  /** The most bytes to keep in memory. A larger body moves to a temporary file. Default: 1 MiB. */
  memoryLimit?: number
}

/** The plugin's options, which are the defaults for the routes of its scope. */
export interface ReplayBodyOptions extends ReplayBodyRouteOptions {
  /** Keeps the body on every route that does not set `config.replayBody: false`. Default: `false`. */
  global?: boolean
  /**
   * An existing directory for the temporary files. Files on a `tmpfs` still use memory.
   * Default: `os.tmpdir()`.
   */
  tempDir?: string
}

/** The resolved options of a scope or a route. */
export interface Settings extends ReplayBodyOptions {
  memoryLimit: number
  tempDir: string
  /** Whether the route has opted in, and so has this package's hooks. */
  isOptedIn: boolean
  /** The temporary files that `app.close()` must close. */
  openFiles: Set<{ close(): Promise<void> }>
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
  return { memoryLimit: 1024 * 1024, tempDir: tmpdir(), isOptedIn: false, openFiles: new Set() }
}

export function resolveOptions(
  options: object,
  at: OptionPath,
  inherited: Settings | undefined,
): Settings {
  return { ...(inherited ?? defaults()), ...scopeOptions(options, at) }
}

/** Merges a route's options over those of its scope. */
export function resolveRouteOptions(given: unknown, at: OptionPath, scope: Settings): Settings {
  const own = given === undefined ? scope.global : routeSetting(given, at)
  return own ? { ...scope, ...(own === true ? {} : own), isOptedIn: true } : scope
}
