import type { Catalog } from './catalog.js'
import type { Test } from './judge.js'
import { REFINE } from './keywords.js'
import { SCHEMA_KEYWORDS, SCHEMA_MAP_KEYWORDS, type Schema } from './schema.js'
import { perShape, type Shape } from './shape.js'

/** One keyword that judges a value as a whole, with a test of its own so that it can be reported. */
interface OwnRule {
  keyword: string
  test: Test
}

/** Keywords that `explain` checks by itself. */
const WALKED = new Set(['$ref', 'type', 'required', 'dependentRequired', REFINE])

/** They mean nothing without `contains`, which reads them. */
const CONTAINS_BOUNDS = ['minContains', 'maxContains']

/** The rules of all of a shape's parts. */
export const ownRules: (shape: Shape) => OwnRule[] = perShape(({ parts, catalog }) =>
  parts.flatMap((part) => rulesOfRoot(catalog.shapeOf([part]))),
)

// Kept for each part, as Ajv keeps all that it compiles and many shapes may share a part.
const rulesOfRoot = perShape(({ roots, catalog }) =>
  roots.flatMap((root) => rulesIn(root, catalog)),
)

function rulesIn(schema: Schema, catalog: Catalog): OwnRule[] {
  const { judge } = catalog
  return Object.keys(schema)
    .filter((keyword) => judge.knows(keyword) && isOwnRule(keyword))
    .map((keyword) => {
      const companions = keyword === 'contains' ? CONTAINS_BOUNDS : judge.dependenciesOf(keyword)
      return { keyword, test: catalog.testOf(pick(schema, [keyword, ...companions])) }
    })
}

function isOwnRule(keyword: string): boolean {
  if (keyword === 'not' || keyword === 'contains') return true
  const isApplicator = SCHEMA_KEYWORDS.has(keyword) || SCHEMA_MAP_KEYWORDS.has(keyword)
  return !isApplicator && !WALKED.has(keyword) && !CONTAINS_BOUNDS.includes(keyword)
}

function pick(schema: Schema, keywords: string[]): Schema {
  return Object.fromEntries(Object.entries(schema).filter(([name]) => keywords.includes(name)))
}
