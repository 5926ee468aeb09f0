// Applies a file's `maxBytes` and `types` while it arrives. These checks only reject what the
// validation of the whole body is sure to reject, and that validation still runs.
import { ParseFailure, type Path } from '../faults/faults.js'
import { typeInfoOf, withoutFolders } from '../parse/multipart/form.js'
import type { PartHead } from '../parse/multipart/parts.js'
import { matchType } from '../parse/upload.js'
import { leavesOf } from '../schema/branches.js'
import { FILE, type FileRules } from '../schema/schema.js'
import type { Shape } from '../schema/shape.js'
import { MAX_FILE_BYTES } from './limits.js'

/** The rules for one file. It has to meet one of the alternatives, as a union may give several. */
export interface FileCheck {
  alternatives: FileRules[]
  path: Path
}

/** No format in a ZIP container has one of these types. */
const NEVER_ZIP = /^(?:image|audio|video|font|text)\//

/** Finds the rules for a field such as `photo`, `photos[]` or `items[0].scan`, if it has any. */
export function findFileCheck(
  body: Shape,
  name: string,
  earlierParts: number,
): FileCheck | undefined {
  let shapes = leavesOf(body, true)
  const isDeclared = shapes.some((shape) => shape.properties.has(name))
  const path: Path = isDeclared ? [name] : name.split(/[.[\]]/).filter(Boolean)
  if (path.length > MAX_STEPS) return undefined
  for (const step of path) shapes = childrenOf(shapes, (shape) => childOf(shape, String(step)))
  if (shapes.some(isList)) {
    path.push(earlierParts)
    shapes = childrenOf(shapes, (shape) => (isList(shape) ? shape.item(earlierParts) : shape))
  }
  const alternatives = shapes.map((shape) => shape.parts.find((part) => part[FILE])?.[FILE])
  const isChecked = alternatives.length > 0 && alternatives.every((rules) => rules !== undefined)
  return isChecked ? { alternatives, path } : undefined
}

/** A name that is nested deeper is left to the validation of the whole body. */
const MAX_STEPS = 16

const isList = (shape: Shape): boolean => shape.types?.includes('array') === true

function childOf(shape: Shape, step: string): Shape {
  return isList(shape) && /^\d+$/.test(step) ? shape.item(Number(step)) : shape.member(step)
}

/** Leaves out the branches that can hold no file. */
function childrenOf(shapes: Shape[], child: (shape: Shape) => Shape): Shape[] {
  const leaves = new Set(shapes.flatMap((shape) => leavesOf(child(shape), true)))
  return [...leaves].filter(({ isNever, types }) => !isNever && types?.join() !== 'null')
}

export function checkSize({ alternatives, path }: FileCheck, size: number): void {
  const limit = Math.max(...alternatives.map(({ maxBytes }) => maxBytes ?? Infinity))
  if (size <= limit) return
  throw new ParseFailure('maxBytes', `must be at most ${limit} bytes`, path, { limit })
}

/** Throws if the start of a file shows that it has none of the allowed types. */
export async function checkType(
  { alternatives, path }: FileCheck,
  { filename, mediaType }: PartHead,
  start: Buffer,
): Promise<void> {
  if (alternatives.some((rules) => !rules.types)) return
  const types = [...new Set(alternatives.flatMap((rules) => rules.types ?? []))]
  // The form's charset may come later, but only the extension matters here.
  const name = withoutFolders(filename?.bytes.toString('latin1') ?? '')
  const content = new IncompleteFile(start)
  const info = await typeInfoOf(content, name, mediaType)
  const isWrongZip =
    start.toString('hex', 0, 4) === '504b0304' && types.every((type) => NEVER_ZIP.test(type))
  const isWrong = !content.needsMore && !matchType({ ...info, bytes: start }, types)
  if (!isWrong && !isWrongZip) return
  throw new ParseFailure('types', `must be a file of the type ${types.join(' or ')}`, path, {
    types,
  })
}

/** The start of a file of unknown size. It records whether detection tried to read beyond that. */
class IncompleteFile extends Blob {
  needsMore = false
  readonly #available: number

  constructor(start: Buffer) {
    super([start])
    this.#available = start.length
    Object.defineProperty(this, 'size', { value: MAX_FILE_BYTES })
  }

  override slice(start: number = 0, end: number = MAX_FILE_BYTES): Blob {
    if (start < 0 || end > this.#available) this.needsMore = true
    return super.slice(start, end)
  }
}
