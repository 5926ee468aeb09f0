import type { FastifyInstance } from 'fastify'
import { appSetup } from '#core/internal'

export type QueryParser = (query: string) => unknown

/** Returns the app's own `querystringParser`, if it has one. */
export function queryParserOf(scope: FastifyInstance): QueryParser | undefined {
  const { routerOptions, querystringParser } = appSetup(scope).serverOptions
  return routerOptions?.querystringParser ?? querystringParser
}
