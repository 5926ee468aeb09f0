/** A separator would name a directory, and the others cannot be shown or encoded. */
const NOT_IN_NAME = /[/\\\p{Cc}\p{Cs}]/gu

/** What clients read in different ways in a plain `filename` (RFC 6266, appendix D). */
const NOT_IN_FALLBACK = /[^ -~]|"|%(?=[\dA-Fa-f]{2})/gu

/** The `Content-Disposition` that has a browser save the response under this name. */
export async function attachment(given: string): Promise<string> {
  const { default: contentDisposition } = await import('content-disposition')
  const name = given.replace(NOT_IN_NAME, '_')
  return contentDisposition(name, { fallback: name.replace(NOT_IN_FALLBACK, '_') })
}
