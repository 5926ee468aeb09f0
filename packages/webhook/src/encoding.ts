/** How the bytes of a signature or a key are written as text. */
export type Encoding = 'hex' | 'base64' | 'base64url'

/** Decodes strictly. `Buffer.from` alone stops at, or skips, what it does not understand. */
export function decode(text: string, encoding: Encoding): Buffer | undefined {
  const bytes = Buffer.from(text, encoding)
  const isWhole =
    encoding === 'hex'
      ? /^(?:[\da-f]{2})+$/i.test(text)
      : bytes.length > 0 && unpadded(bytes.toString(encoding)) === unpadded(text)
  return isWhole ? bytes : undefined
}

/** Decodes what follows `prefix`, such as the digits of `sha256=…`. */
export function decodeAfter(prefix: string, text: string, encoding: Encoding): Buffer | undefined {
  return text.startsWith(prefix) ? decode(text.slice(prefix.length), encoding) : undefined
}

/** Leaves out what does not decode, as one good signature among several is enough. */
export function decodeAll(texts: string[], encoding: Encoding): Buffer[] {
  return texts.map((text) => decode(text, encoding)).filter((bytes) => bytes !== undefined)
}

function unpadded(text: string): string {
  return text.replace(/={1,2}$/, '')
}
