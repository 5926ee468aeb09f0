import type { FastifyInstance } from 'fastify'
import { type Feature, settingsOf } from '#core/internal'
import { DEFAULTS, type Settings, settle } from './options.js'

/** What identifies the plugin. It is apart from the wiring, because `guard` works without that. */
export const feature: Omit<Feature<Settings>, 'onRoute'> = {
  name: 'result',
  configKeys: ['errors', 'produces', 'result'],
  settle,
}

const known = new WeakMap<FastifyInstance, Settings>()

/** The settings that hold for a request in this scope. Without the plugin, the defaults. */
export function settingsIn(scope: FastifyInstance): Settings {
  let settings = known.get(scope)
  if (settings === undefined) {
    settings = settingsOf(scope, feature) ?? DEFAULTS
    known.set(scope, settings)
  }
  return settings
}
