// Encodes each codec of a response by itself. `z.encode` on the whole schema would throw for a
// `.transform()` beside a codec, and would reject an omitted field that has a default.
import { isPlain } from '../unknown-values.js'
import {
  andThen,
  childOf,
  contains,
  copyNode,
  hasIssues,
  type Outcome,
  payloadOf,
  type Run,
  wrapRun,
  type ZodNode,
} from './tree.js'

/**
 * What the codecs in a schema do. `encode` writes the input form. `decode` gives the output form,
 * which a refinement or a transform around a codec expects. `recode` follows a pipe, which has
 * produced the input form.
 */
export type Mode = 'encode' | 'decode' | 'recode'

export type Rewrite = (node: ZodNode, mode: Mode) => ZodNode

export const isCodec = (node: ZodNode): boolean => node._zod.def.reverseTransform !== undefined

const isTransform = (node: ZodNode): boolean => node._zod.def.type === 'transform'

const runOf =
  (node: ZodNode): Run =>
  (payload, context) =>
    node._zod.run(payload, context)

/** Returns a schema that parses as the given one does, but encodes its codecs. */
export function withEncodedCodecs(schema: ZodNode): ZodNode {
  return rewriter((node, mode, rewrite) =>
    contains(node, isCodec) ? rewriteCodecs(node, mode, rewrite) : node,
  )(schema, 'encode')
}

/** Calls `copy` once for each schema and mode, so that a recursive schema has a finite copy. */
export function rewriter(copy: (node: ZodNode, mode: Mode, rewrite: Rewrite) => ZodNode): Rewrite {
  const copies: Record<Mode, Map<ZodNode, ZodNode>> = {
    encode: new Map(),
    decode: new Map(),
    recode: new Map(),
  }
  return function rewrite(node, mode) {
    const made = copies[mode].get(node) ?? copy(node, mode, rewrite)
    copies[mode].set(node, made)
    return made
  }
}

/** Copies a schema that is or contains a codec. */
export function rewriteCodecs(node: ZodNode, mode: Mode, rewrite: Rewrite): ZodNode {
  const { type, checks = [] } = node._zod.def
  if (isCodec(node)) {
    const copy = copyNode(node, (child) => child)
    return wrapRun(copy, () => codecRun(node, mode))
  }
  if (type === 'pipe') return rewritePipe(node, mode, rewrite)
  if (mode === 'decode') return copyNode(node, (child) => rewrite(child, mode))

  const copy = copyNode(node, (child) => rewrite(child, mode), { checks: [] })
  if (type === 'default' || type === 'prefault' || type === 'catch') {
    wrapRun(copy, () => fallbackRun(node, mode, rewrite))
  }
  if (checks.length === 0) return copy
  return wrapRun(copy, (run) => checkedBy(decoding(node, mode, rewrite), run))
}

const decoding = (node: ZodNode, mode: Mode, rewrite: Rewrite): Run =>
  runOf(mode === 'recode' ? node : rewrite(node, 'decode'))

function codecRun(codec: ZodNode, mode: Mode): Run {
  const decode = (value: unknown, context: object): Outcome =>
    codec._zod.run(payloadOf(value), context)
  const encode = (value: unknown, context: object): Outcome =>
    codec._zod.run(payloadOf(value), { ...context, direction: 'backward' })

  if (mode === 'recode') {
    return (payload, context) =>
      andThen(codec._zod.run(payload, context), (decoded) =>
        hasIssues(decoded) ? decoded : encode(decoded.value, context),
      )
  }
  return ({ value }, context) =>
    andThen(encode(value, context), (encoded) => {
      if (!hasIssues(encoded)) return mode === 'encode' ? encoded : payloadOf(value)
      return andThen(decode(value, context), (decoded) => {
        // If both sides have one type, the value is an invalid output, such as 12.5 for cents.
        if (hasIssues(decoded) || haveSameType(value, decoded.value)) return encoded
        return mode === 'encode' ? encode(decoded.value, context) : decoded
      })
    })
}

/** Compares the types in `decoded` with those in `given`, which may have undeclared keys too. */
function haveSameType(given: unknown, decoded: unknown): boolean {
  if (Array.isArray(given) && Array.isArray(decoded)) {
    return decoded.every((item, index) => index >= given.length || haveSameType(given[index], item))
  }
  if (isPlain(given) && isPlain(decoded)) {
    return Object.keys(decoded).every((key) => haveSameType(given[key], decoded[key]))
  }
  return given?.constructor === decoded?.constructor
}

function rewritePipe(pipe: ZodNode, mode: Mode, rewrite: Rewrite): ZodNode {
  const first = childOf(pipe, 'in')
  if (
    mode !== 'decode' &&
    contains(first, isCodec) &&
    !contains(childOf(pipe, 'out'), isTransform)
  ) {
    const copy = copyNode(pipe, (child) => child)
    return wrapRun(copy, () =>
      checkedBy(decoding(pipe, mode, rewrite), runOf(rewrite(first, mode))),
    )
  }
  return copyNode(pipe, (child, key) => {
    if (key === 'in') return mode === 'recode' ? child : rewrite(child, 'decode')
    return mode === 'decode' ? child : rewrite(child, 'recode')
  })
}

/** Zod returns a `default` or a `catch` value without parsing it, so it still needs encoding. */
function fallbackRun(node: ZodNode, mode: Mode, rewrite: Rewrite): Run {
  const inner = childOf(node, 'innerType')
  const run = runOf(rewrite(inner, mode))
  const encodeFallback = (fallback: Outcome, context: object): Outcome =>
    andThen(fallback, (decoded) =>
      hasIssues(decoded) ? decoded : rewrite(inner, 'encode')._zod.run(decoded, context),
    )
  if (node._zod.def.type !== 'catch') {
    return (payload, context) =>
      payload.value === undefined
        ? encodeFallback(node._zod.run(payload, context), context)
        : run(payload, context)
  }
  const recover = decoding(node, mode, rewrite)
  return ({ value }, context) =>
    andThen(run(payloadOf(value), context), (result) =>
      hasIssues(result) ? encodeFallback(recover(payloadOf(value), context), context) : result,
    )
}

/** Runs `check` for its issues alone, and then `run` on the same value. */
function checkedBy(check: Run, run: Run): Run {
  return (payload, context) =>
    andThen(check(payloadOf(payload.value), context), (checked) =>
      hasIssues(checked) ? checked : run(payload, context),
    )
}
