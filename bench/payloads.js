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

/** `Order` in Zod, which only the workload that needs it imports. */
export const zodOrder = (z) =>
  z.object({
    id: z.int(),
    customer: z.object({ name: z.string().min(1), email: z.email() }),
    status: z.enum(['open', 'paid']),
    lines: z.array(
      z.object({
        sku: z.string(),
        title: z.string(),
        quantity: z.int().min(1),
        price: z.number(),
        gift: z.boolean(),
      }),
    ),
  })

export const Search = object({
  q: string,
  page: { ...integer, minimum: 1 },
  max: { type: 'number' },
  inStock: { type: 'boolean' },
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

/** What a browser's `fetch` sends for a visitor who is not signed in. */
export const BROWSER_HEADERS = {
  accept: '*/*',
  'accept-language': 'en-GB,en;q=0.9',
  cookie: '_ga=GA1.1.1043962.1766600000; _ga_7QX2=GS2.1.s1766600000; _fbp=fb.1.1766600000.52',
  priority: 'u=1, i',
  referer: 'https://shop.example/books',
  'sec-ch-ua': '"Chromium";v="140", "Not=A?Brand";v="24"',
  'sec-ch-ua-mobile': '?0',
  'sec-ch-ua-platform': '"Linux"',
  'sec-fetch-dest': 'empty',
  'sec-fetch-mode': 'cors',
  'sec-fetch-site': 'same-origin',
  'user-agent': 'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 Chrome/140.0.0.0 Safari/537.36',
}
