import fc from 'fast-check'
import t from 'tap'
import { propertyTests } from '../../../test/support/properties.js'
import { isShareable, parseDirectives, toPrivate } from '../dist/http/directives.js'
import { matchesStrongly, matchesWeakly } from '../dist/http/entity-tag.js'

const holds = propertyTests(t, 300)
const textFrom = (...units) => fc.string({ unit: fc.constantFrom(...units) })

holds(
  'no header is shareable once it is made private',
  textFrom('public', 'private', 's-maxage', '=', '"', '\\', ',', ' ', '1'),
  (header) => !isShareable(parseDirectives(toPrivate(header))),
)

const tag = fc.record({ weak: fc.constantFrom('', 'W/'), text: textFrom(',', 'W/', '*') })
const written = ({ weak, text }) => `${weak}"${text}"`

holds('a list matches just the entity tags in it', fc.array(tag), tag, (tags, wanted) => {
  const list = tags.map(written).join(', ')
  const same = tags.filter(({ text }) => text === wanted.text)
  const isStrong = !wanted.weak && same.some(({ weak }) => !weak)
  return (
    matchesWeakly(list, written(wanted)) === same.length > 0 &&
    matchesStrongly(list, written(wanted)) === isStrong
  )
})
