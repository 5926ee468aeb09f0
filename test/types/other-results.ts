import type { Result as BetterResult } from 'better-result'
import type * as Effect3 from 'effect'
import type * as Effect4 from 'effect4'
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

app.get('/', route, giving<Effect3.Either.Either<Book, BookError>>())
// @ts-expect-error a wrong value
app.get('/', route, giving<Effect3.Either.Either<string, BookError>>())
// @ts-expect-error an unmapped error
app.get('/', route, giving<Effect3.Either.Either<Book, 'OutOfPrint'>>())

app.get('/', route, giving<Effect3.Exit.Exit<Book, BookError>>())
// @ts-expect-error a wrong value
app.get('/', route, giving<Effect3.Exit.Exit<string, BookError>>())
// @ts-expect-error an unmapped error
app.get('/', route, giving<Effect3.Exit.Exit<Book, 'OutOfPrint'>>())

app.get('/', route, giving<Effect3.Option.Option<Book>>())
// @ts-expect-error a wrong value
app.get('/', route, giving<Effect3.Option.Option<string>>())

app.get('/', route, giving<Effect4.Result.Result<Book, BookError>>())
// @ts-expect-error a wrong value
app.get('/', route, giving<Effect4.Result.Result<string, BookError>>())
// @ts-expect-error an unmapped error
app.get('/', route, giving<Effect4.Result.Result<Book, 'OutOfPrint'>>())

app.get('/', route, giving<Effect4.Exit.Exit<Book, BookError>>())
// @ts-expect-error a wrong value
app.get('/', route, giving<Effect4.Exit.Exit<string, BookError>>())
// @ts-expect-error an unmapped error
app.get('/', route, giving<Effect4.Exit.Exit<Book, 'OutOfPrint'>>())

app.get('/', route, giving<Effect4.Option.Option<Book>>())
// @ts-expect-error a wrong value
app.get('/', route, giving<Effect4.Option.Option<string>>())

// @ts-expect-error an Effect that has not run
app.get('/', route, giving<Effect3.Effect.Effect<Book, BookError>>())
// @ts-expect-error data that only looks like a Result
app.get('/', route, giving<{ _tag: 'Right'; right: Book }>())
