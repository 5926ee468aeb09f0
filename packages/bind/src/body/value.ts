import type { Faults } from '../faults.js'
import { copyOf, isDeeperThan } from '../json-value.js'
import type { Settings } from '../options.js'
import type { Shape } from '../schema/shape.js'
import type { Medium } from '../text/context.js'
import { Conversion } from '../text/conversion.js'
import { tooDeep } from '../unreadable.js'
import { readJson } from './json.js'
import { reportInexact } from './json-integers.js'
import { readMediaType } from './media-type.js'
import { kExpectation, kReception, type Receiving } from './reception.js'

/** Keeps the body as it was before it was bound, so that `tryBind` can start from there. */
const kBody = Symbol.for('okapi.bind.body')

const MEDIA: Record<string, Medium | undefined> = { form: 'form', multipart: 'form', xml: 'xml' }

/** The parsed body, made ready for validation. With `inPlace`, JSON is not copied first. */
export function bodyValue(
  request: Receiving & { [kBody]?: { value: unknown } },
  shape: Shape,
  settings: Settings,
  faults: Faults,
  inPlace: boolean,
): unknown {
  const { unreadable, json, inexact } = request[kReception] ?? {}
  if (unreadable) throw unreadable
  const expectation = request[kExpectation]
  // Read as a blank form, an empty post from another site would pass for `{}` on a JSON route.
  if (expectation?.refusal) return undefined
  const earlier = request[kBody]
  const body = earlier ? earlier.value : request.body
  if (inPlace) request[kBody] = { value: body }

  const mediaType = expectation?.mediaType ?? readMediaType(request.headers['content-type'])
  const medium = MEDIA[mediaType.format ?? '']
  if (medium) {
    // A form whose checkboxes are all unticked has an empty body.
    const isBlankForm = body === undefined && medium === 'form' && !shape.allows('null')
    return new Conversion(medium, settings, faults).value(shape, isBlankForm ? {} : body)
  }

  const { depth } = settings.limits
  if (json === undefined) {
    // The app's own parser knows no limit, and a recursive schema would overflow the stack.
    if (isDeeperThan(body, depth)) throw tooDeep(depth)
    return inPlace ? body : copyOf(body)
  }
  if (earlier) {
    // The first binding may have filled in defaults, so the text is read afresh.
    const fresh = readJson(json, depth, request.server.initialConfig)
    reportInexact(shape, fresh.value, fresh.inexact, faults)
    return fresh.value
  }
  // On a route that binds nothing, the parser did not look for what `JSON.parse` loses.
  const rounded = inexact ?? readJson(json, depth, request.server.initialConfig).inexact
  reportInexact(shape, body, rounded, faults)
  return inPlace ? body : copyOf(body)
}
