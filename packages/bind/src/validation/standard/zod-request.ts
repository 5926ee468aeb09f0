// Adapts a Zod schema to requests. The app's schema is never changed: the parts that need it are
// copied, and a schema that needs nothing is used as it is.
import { childrenOf, copyNode } from '#core/internal'
import { admittedType, asAdmitted, isUpload } from '../../parse/upload.js'
import { readBigInt, readDate } from './wire-forms.js'
import { isZodChild, mediaTypesOf, type ZodSchema } from './zod.js'
import { containing, type ZodTree } from './zod-tree.js'

type Convert = (value: unknown) => unknown

type Adapt = (node: ZodSchema) => ZodSchema

/** Returns the schema that validates a request, or the body of a PATCH. */
export function adaptToRequest(root: ZodSchema, tree: ZodTree, isPatch: boolean): ZodSchema {
  // `zod/mini` lacks the methods that build the copy.
  if (!('transform' in root)) return root
  const needsCheck = (node: ZodSchema): boolean =>
    checkOf(node) !== undefined || (isPatch && hasOptionalDefault(node))
  const checked = containing(tree, needsCheck)
  const converted = containing(tree, (node) => readerOf(node) !== undefined)

  /** Builds `z.preprocess(convert, node)` with the app's own copy of Zod. */
  function preprocess(convert: Convert, node: ZodSchema): ZodSchema {
    return root.transform(convert).out.pipe(node)
  }

  function copy(node: ZodSchema, adapt: Adapt): ZodSchema {
    // A copy is made by the class of the original, so it has the same methods.
    return copyNode(node, (child, key, name) => {
      // The key of a record stays as it was sent.
      if (key === 'keyType' || !isZodChild(child)) return child
      const dropsDefault =
        isPatch &&
        name !== undefined &&
        isOptionalDefault(child) &&
        !isDiscriminator(name, node, tree)
      // The step in between hides the default from `optional`, which would otherwise apply it.
      return dropsDefault ? preprocess(identity, adapt(child)).optional() : adapt(child)
    }) as ZodSchema
  }

  const withChecks: Adapt = memoize((node) => {
    if (!checked.has(node)) return node
    const check = checkOf(node)
    return check ? preprocess(check, node) : copy(node, withChecks)
  })

  const withConversions: Adapt = memoize((node) => {
    if (!converted.has(node)) return withChecks(node)
    const read = readerOf(node)
    if (read) return preprocess(read, node)
    const adapted = copy(node, withConversions)
    const { type, discriminator } = node._zod.def
    if (type !== 'union' || discriminator !== undefined) return adapted
    // A branch that takes the value as it was sent wins over one that has to convert it. The
    // transform makes Zod prefer the issues of the second attempt.
    return withChecks(node).transform(identity).or(adapted)
  })

  return withConversions(root)
}

const identity: Convert = (value) => value

function memoize(adapt: Adapt): Adapt {
  const known = new Map<ZodSchema, ZodSchema>()
  return (node) => {
    const adapted = known.get(node) ?? adapt(node)
    known.set(node, adapted)
    return adapted
  }
}

/** Returns the function that reads a type which JSON lacks, unless Zod coerces it by itself. */
function readerOf({ _zod: { def } }: ZodSchema): Convert | undefined {
  if (def.coerce) return undefined
  if (def.type === 'date') return readDate
  return def.type === 'bigint' ? readBigInt : undefined
}

/** Returns a function that replaces a value which Zod would wrongly accept by one that it rejects. */
function checkOf(node: ZodSchema): Convert | undefined {
  const { type, coerce } = node._zod.def
  if (type === 'date' && coerce) return rejectNonDates
  const types = type === 'file' ? mediaTypesOf(node) : undefined
  return types && ((value) => withVerifiedType(value, types))
}

/** `new Date` turns `null`, `true` and `false` into moments of 1970. */
function rejectNonDates(value: unknown): unknown {
  return value === null || typeof value === 'boolean' ? Number.NaN : value
}

/** Zod trusts `file.type`, so an upload whose content is none of the types loses its claimed one. */
function withVerifiedType(value: unknown, types: readonly string[]): unknown {
  if (!isUpload(value)) return value
  return admittedType(value, types) ? asAdmitted(value, types) : new File([value], value.name)
}

function hasOptionalDefault({ _zod: { def } }: ZodSchema): boolean {
  return Object.values(def.shape ?? {})
    .filter(isZodChild)
    .some(isOptionalDefault)
}

/** Tells whether a member has a default although its key is optional in the output type. */
function isOptionalDefault(member: ZodSchema): boolean {
  const sameValue = new Set([member])
  for (const node of sameValue) {
    const { type } = node._zod.def
    if (type === 'default' || type === 'prefault') return member._zod.optout === 'optional'
    if (!WRAPPERS.has(type)) continue
    for (const child of childrenOf(node).filter(isZodChild)) sameValue.add(child)
  }
  return false
}

/** A discriminator keeps its default, which says what kind of object the rest is. */
function isDiscriminator(key: string, object: ZodSchema, tree: ZodTree): boolean {
  const sameValue = new Set([object])
  for (const node of sameValue) {
    if (node._zod.def.discriminator === key) return true
    for (const parent of tree.get(node) ?? []) {
      if (WRAPPERS.has(parent._zod.def.type)) sameValue.add(parent)
    }
  }
  return false
}

/** The types whose children validate the same value as they do. */
const WRAPPERS = new Set(['catch', 'lazy', 'nullable', 'optional', 'pipe', 'readonly', 'union'])
