import type { BindOptions } from '#bind'
import type { CacheControlOptions } from '#cache-control'
import { type Check, check, OptionPath, withoutRegisterOptions } from '#core/internal'
import type { OutputCacheOptions } from '#output-cache'
import type { ReplayBodyOptions } from '#replay-body'
import type { ResultOptions } from '#result'

/**
 * Each plugin's options, or `false` not to register that plugin. One that an enclosing scope has
 * registered stays on. Default: all, with their defaults.
 */
export interface OkapiOptions {
  result?: ResultOptions | false
  cacheControl?: CacheControlOptions | false
  /** It needs cache-control, so leaving that out leaves this out too. */
  outputCache?: OutputCacheOptions | false
  bind?: BindOptions | false
  replayBody?: ReplayBodyOptions | false
}

/** Each plugin checks what is inside its own options. */
const pluginOptions: Check<object | false> = (value, at) =>
  value === false ? false : check.record(value, at)

const known = check.options<Record<keyof OkapiOptions, object | false>>({
  result: pluginOptions,
  cacheControl: pluginOptions,
  outputCache: pluginOptions,
  bind: pluginOptions,
  replayBody: pluginOptions,
})

export function checkOptions(options: OkapiOptions): void {
  const at = new OptionPath('fastify-okapi', 'options')
  const { cacheControl, outputCache } = known(withoutRegisterOptions(options), at)
  if (cacheControl === false && outputCache)
    at.child('outputCache').fail('cannot be set beside cacheControl: false')
}
