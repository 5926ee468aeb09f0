/** Every order in which the names can stand. */
export function orders(names) {
  if (names.length < 2) return [names]
  return names.flatMap((first) => {
    const others = names.filter((name) => name !== first)
    return orders(others).map((rest) => [first, ...rest])
  })
}
