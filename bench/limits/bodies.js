// Request bodies in each format, as `{ type, body }`.
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

export const json = (body) => ({ type: 'application/json', body })
export const xml = (body) => ({ type: 'application/xml', body })

export const form = (fields) => ({
  type: 'application/x-www-form-urlencoded',
  body: String(new URLSearchParams(fields)),
})

/** A field is `[name, value]`, and a file is `[name, content, filename]`. */
export function multipart(fields) {
  const parts = fields.map(([name, value, filename]) => {
    const file = filename ? `; filename="${filename}"` : ''
    return `--edge\r\nContent-Disposition: form-data; name="${name}"${file}\r\n\r\n${value}\r\n`
  })
  return { type: 'multipart/form-data; boundary=edge', body: `${parts.join('')}--edge--\r\n` }
}

const fieldsOf = (items) =>
  items.flatMap(({ name, count }, index) => [
    [`items[${index}].name`, name],
    [`items[${index}].count`, count],
  ])

const element = ({ name, count }) => `<items><name>${name}</name><count>${count}</count></items>`

/** The same order in each format. */
export const ORDERS = {
  JSON: (items) => json(JSON.stringify({ items })),
  urlencoded: (items) => form(fieldsOf(items)),
  multipart: (items) => multipart(fieldsOf(items)),
  XML: (items) => xml(`<order>${items.map(element).join('')}</order>`),
}
