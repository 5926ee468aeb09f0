import type { FastifyInstance } from 'fastify'
import { Catalog } from './catalog.js'
import type { Hidden } from './hidden.js'
import type { AjvSetup } from './judge.js'

const sameEntries = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((entry, index) => entry === b[index])

/** The catalogs of one app. Scopes with the same shared schemas and Ajv set-up use the same one. */
export class Catalogs {
  readonly #all: Catalog[] = []

  for(scope: FastifyInstance, setups: readonly AjvSetup[], hidden: Hidden): Catalog {
    const shared = Object.values(scope.getSchemas())
    let catalog = this.#all.find(
      ({ options }) =>
        options.hidden === hidden &&
        sameEntries(options.setups, setups) &&
        sameEntries(options.shared, shared),
    )
    if (!catalog) {
      catalog = new Catalog({ shared, setups, hidden, log: scope.log })
      this.#all.push(catalog)
    }
    return catalog
  }
}
