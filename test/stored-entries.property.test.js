import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import t from 'tap'
import { decodeEntry, encodeEntry } from '../packages/output-cache/dist/stores/entry-format.js'
import { propertyTests } from './support/properties.js'

const holds = propertyTests(t, 300)

const text = fc.string({
  unit: fc.oneof(fc.constantFrom(...'\n"\\\0\ufeff'), fc.string({ unit: 'binary', maxLength: 1 })),
})
const bytes = fc.uint8Array().map((array) => Buffer.from(array))
const plain = { noNullPrototype: true }
const entry = fc.record(
  {
    since: fc.maxSafeNat(),
    tags: fc.array(fc.oneof(text, fc.constant('\ud800'))),
    head: fc.jsonValue().map((value) => JSON.parse(JSON.stringify(value))),
    body: fc.oneof(text, bytes),
    encoded: fc.dictionary(fc.constantFrom('gzip', 'br', 'zstd'), bytes, plain),
  },
  plain,
)

holds('an entry comes back as it was stored', entry, (given) =>
  isDeepStrictEqual(decodeEntry(encodeEntry(given)), given),
)

holds(
  'an entry with a changed byte is not decoded',
  entry,
  fc.nat(),
  fc.nat(254),
  (given, at, change) => {
    const stored = encodeEntry(given)
    stored[at % stored.length] ^= change + 1
    return decodeEntry(stored) === undefined
  },
)

holds(
  'an entry that is truncated or has extra bytes is not decoded',
  entry,
  fc.nat(),
  bytes,
  (given, at, more) => {
    const stored = encodeEntry(given)
    const longer = Buffer.concat([stored, more, Buffer.alloc(1)])
    return !decodeEntry(stored.subarray(0, at % stored.length)) && !decodeEntry(longer)
  },
)

holds(
  'arbitrary bytes are not decoded as an entry',
  bytes,
  (other) => decodeEntry(other) === undefined,
)
