const string = { type: 'string' }
const integer = { type: 'integer' }
const object = (properties) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
})

export const Order = object({
  id: integer,
  customer: object({ name: { ...string, minLength: 1 }, email: { ...string, format: 'email' } }),
  status: { ...string, enum: ['open', 'paid'] },
  lines: {
    type: 'array',
    items: object({
      sku: string,
      title: string,
      quantity: { ...integer, minimum: 1 },
      price: { type: 'number' },
      gift: { type: 'boolean' },
    }),
  },
})

export const Search = object({
  q: string,
  page: { ...integer, minimum: 1 },
  limit: { ...integer, maximum: 100 },
  sort: { ...string, enum: ['title', 'price'] },
})

/** An order whose JSON is about `bytes` long. */
export function orderOf(bytes) {
  const line = (n) => ({
    sku: `SKU-${1000 + n}`,
    title: `The collected works, volume ${n}`,
    quantity: 1 + (n % 3),
    price: (999 + 100 * n) / 100,
    gift: n % 2 === 0,
  })
  const lines = Array.from({ length: Math.round((bytes - 90) / 99) }, (_, n) => line(n))
  return { id: 42, customer: { name: 'Su', email: 'su@example.com' }, status: 'paid', lines }
}
