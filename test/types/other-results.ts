import type { Result as BetterResult } from 'better-result'
import type { Effect as Effect3 } from 'effect/Effect'
import type { Either as Either3 } from 'effect/Either'
import type { Exit as Exit3 } from 'effect/Exit'
import type { Option as Option3 } from 'effect/Option'
import type { Exit as Exit4 } from 'effect4/Exit'
import type { Option as Option4 } from 'effect4/Option'
import type { Result as Result4 } from 'effect4/Result'
import Fastify from 'fastify'
import type { Okapi } from 'fastify-okapi'
import type { Maybe, Result as MythResult } from 'true-myth'
import type { Task } from 'true-myth/task'
import type { Option as TsOption, Result as TsResult } from 'ts-results-es'
import { Book, type BookError } from './support.js'

const app = Fastify().withTypeProvider<Okapi<BookError>>()
const route = { schema: { response: { 200: Book } } }

/** A handler that gives a `T`. */
declare function giving<T>(): () => T

app.get('/', route, giving<BetterResult<Book, BookError>>())
// @ts-expect-error a wrong value
app.get('/', route, giving<BetterResult<string, BookError>>())
// @ts-expect-error an unmapped error
app.get('/', route, giving<BetterResult<Book, 'OutOfPrint'>>())

app.get('/', route, giving<TsResult<Book, BookError>>())
// @ts-expect-error a wrong value
app.get('/', route, giving<TsResult<string, BookError>>())
// @ts-expect-error an unmapped error
app.get('/', route, giving<TsResult<Book, 'OutOfPrint'>>())

app.get('/', route, giving<TsOption<Book>>())
// @ts-expect-error a wrong value
app.get('/', route, giving<TsOption<string>>())

app.get('/', route, giving<MythResult<Book, BookError>>())
// @ts-expect-error a wrong value
app.get('/', route, giving<MythResult<string, BookError>>())
// @ts-expect-error an unmapped error
app.get('/', route, giving<MythResult<Book, 'OutOfPrint'>>())

app.get('/', route, giving<Task<Book, BookError>>())
// @ts-expect-error a wrong value
app.get('/', route, giving<Task<string, BookError>>())
// @ts-expect-error an unmapped error
app.get('/', route, giving<Task<Book, 'OutOfPrint'>>())

app.get('/', route, giving<Maybe<Book>>())
// @ts-expect-error a wrong value
app.get('/', route, giving<Maybe<string>>())

app.get('/', route, giving<Either3<Book, BookError>>())
// @ts-expect-error a wrong value
app.get('/', route, giving<Either3<string, BookError>>())
// @ts-expect-error an unmapped error
app.get('/', route, giving<Either3<Book, 'OutOfPrint'>>())

app.get('/', route, giving<Exit3<Book, BookError>>())
// @ts-expect-error a wrong value
app.get('/', route, giving<Exit3<string, BookError>>())
// @ts-expect-error an unmapped error
app.get('/', route, giving<Exit3<Book, 'OutOfPrint'>>())

app.get('/', route, giving<Option3<Book>>())
// @ts-expect-error a wrong value
app.get('/', route, giving<Option3<string>>())

app.get('/', route, giving<Result4<Book, BookError>>())
// @ts-expect-error a wrong value
app.get('/', route, giving<Result4<string, BookError>>())
// @ts-expect-error an unmapped error
app.get('/', route, giving<Result4<Book, 'OutOfPrint'>>())

app.get('/', route, giving<Exit4<Book, BookError>>())
// @ts-expect-error a wrong value
app.get('/', route, giving<Exit4<string, BookError>>())
// @ts-expect-error an unmapped error
app.get('/', route, giving<Exit4<Book, 'OutOfPrint'>>())

app.get('/', route, giving<Option4<Book>>())
// @ts-expect-error a wrong value
app.get('/', route, giving<Option4<string>>())

// @ts-expect-error an Effect that has not run
app.get('/', route, giving<Effect3<Book, BookError>>())
// @ts-expect-error data that only looks like a Result
app.get('/', route, giving<{ _tag: 'Right'; right: Book }>())
