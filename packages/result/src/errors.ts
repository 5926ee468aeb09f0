import { defineError, type ErrorClass } from '#core/internal'

export const ResultsDisabled: ErrorClass = defineError(
  'OKAPI_RESULTS_DISABLED',
  '%s returned a Result or a response value, but sets `config.result: false`. Remove that setting',
)

export const ResponseAsData: ErrorClass = defineError(
  'OKAPI_RESPONSE_AS_DATA',
  'A response value was serialized as data. Return it on its own or in `ok(…)`, in a scope that ' +
    'has registered @fastify-okapi/result',
)

export const ResultAsData: ErrorClass = defineError(
  'OKAPI_RESULT_AS_DATA',
  '%s returned a list of Results, whose errors would be sent as data. Join them into one, as ' +
    '`Result.combine` and `ResultAsync.combine` do',
)

export const EffectNotRun: ErrorClass = defineError(
  'OKAPI_EFFECT_NOT_RUN',
  'An Effect was given as a response before it had run. Return `Effect.runPromiseExit(effect)`',
)

export const InvalidReturn: ErrorClass = defineError('OKAPI_INVALID_RETURN', '%s must return %s')

export const UnmappedError: ErrorClass = defineError(
  'OKAPI_UNMAPPED_ERROR',
  '%s returned an err that `errors` does not map. Its tag: %s',
)

export const InvalidErrorData: ErrorClass = defineError(
  'OKAPI_INVALID_ERROR_DATA',
  'An error does not fit errors.%s.data: %s',
)

export const GuardNotPassed: ErrorClass = defineError(
  'OKAPI_GUARD_NOT_PASSED',
  '%s read the value of a guard that has not passed on this request. Add the guard to an earlier ' +
    'hook of the route or its scope',
)

export const IterableAsData: ErrorClass = defineError(
  'OKAPI_ITERABLE_AS_DATA',
  '%s returned an async iterable, which JSON cannot hold. Return `events(source)` or ' +
    '`jsonLines(source)`, or collect its items in a list',
)

export const InvalidItem: ErrorClass = defineError(
  'OKAPI_INVALID_ITEM',
  'An item of a stream cannot be sent: %s',
)
