import type { JSONVisitor } from 'jsonc-parser'
import { ParseFailure, type Path, syntaxFault, tooDeep } from '../faults/faults.js'
import lazy from '../lazy-dependencies.cjs'

const SYNTAX_MESSAGES: Record<string, string> = {
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  EndOfFileExpected: 'there is more text after the value',
  InvalidCharacter: 'a string holds a control character that is not escaped',
  InvalidCommentToken: 'comments are not allowed',
  InvalidEscapeCharacter: 'a backslash starts no valid escape',
  InvalidSymbol: 'this is no JSON value; text and names need straight double quotes',
  InvalidUnicode: 'a \\u escape needs four hex digits',
  PropertyNameExpected: 'a name in double quotes was expected',
  UnexpectedEndOfComment: 'comments are not allowed',
  UnexpectedEndOfNumber: 'a number is incomplete',
  UnexpectedEndOfString: 'a string is not closed on its line',
  ValueExpected: 'a value was expected',
}

/**
 * Parses JSON token by token, to find what `JSON.parse` does not report. Throws for a syntax error
 * or a repeated key, and returns the paths of the literals that were rounded to an integer.
 */
export function scanTokens(text: string, depth: number, rejectsRepeats: boolean): Path[] {
  // Only suspect JSON comes here, so the tokenizer stays out of start-up.
  const { visit, printParseErrorCode } = lazy.jsoncParser()
  const inexact: Path[] = []
  const keys: (Set<string> | undefined)[] = []
  const enter = (names?: Set<string>): void => {
    // The visitor recurses, so this also protects the stack.
    if (keys.push(names) > depth) throw tooDeep(depth)
  }
  const visitor: JSONVisitor = {
    onObjectBegin: () => enter(new Set()),
    onArrayBegin: () => enter(),
    onObjectEnd: () => void keys.pop(),
    onArrayEnd: () => void keys.pop(),
    onObjectProperty(name, _offset, _length, _line, _column, pathHere) {
      if (rejectsRepeats && keys.at(-1)?.has(name)) {
        throw new ParseFailure('duplicate', 'must be given only once', [...pathHere(), name])
      }
      keys.at(-1)?.add(name)
    },
    onLiteralValue(value, offset, length, _line, _column, pathHere) {
      if (typeof value !== 'number') return
      if (isInexact(text.slice(offset, offset + length), value)) inexact.push(pathHere())
    },
    onError(code, offset, _length, line, column) {
      const reason =
        offset < text.length ? SYNTAX_MESSAGES[printParseErrorCode(code)] : 'it is cut off'
      throw syntaxFault('JSON', reason ?? 'a number is malformed', line + 1, column + 1)
    },
  }
  visit(text, visitor, { disallowComments: true })
  return inexact
}

/** Tells whether `value` is an integer that differs from the `literal` that it was parsed from. */
export function isInexact(literal: string, value: number): boolean {
  if (!Number.isSafeInteger(value)) return Number.isInteger(value)
  if (literal.length < 16 && value !== 0) return false
  const [mantissa = '', exponent = '0'] = literal.toLowerCase().split('e')
  const [whole = '', fraction = ''] = mantissa.split('.')
  const point = Math.max(0, whole.length + Number(exponent))
  return /[1-9]/.test((whole + fraction).slice(point))
}
