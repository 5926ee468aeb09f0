export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

export const range = (values) =>
  `${Math.min(...values).toFixed(2)} to ${Math.max(...values).toFixed(2)}`

export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`)

export function heading(...cells) {
  console.log()
  row(...cells)
  row(...cells.map(() => '---'))
}
