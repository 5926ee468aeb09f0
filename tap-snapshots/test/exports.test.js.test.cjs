/* IMPORTANT
 * This snapshot file is auto-generated, but designed for humans.
 * It should be checked into source control and tracked carefully.
 * Re-generate by setting TAP_SNAPSHOT=1 and running tests.
 * Make sure to inspect the output below.  Do not ignore changes!
 */
'use strict'
exports[`test/exports.test.js > TAP > @fastify-okapi/bind > exports 1`] = `
Object {
  "types": Array [
    "BindConfig",
    "BindFault",
    "BindOptions",
    "BindProblem",
    "BindSource",
    "BindTypeProvider",
    "DescribedFault",
    "FileFieldOptions",
    "FileFieldSchema",
  ],
  "values": Array [
    "default",
    "fileField",
    "transformOpenApi",
  ],
}
`

exports[`test/exports.test.js > TAP > @fastify-okapi/cache-control > exports 1`] = `
Object {
  "types": Array [
    "CacheControlOptions",
    "CachePolicy",
    "CachePolicyOptions",
    "ConditionalContext",
    "ResourceValidators",
    "RouteCache",
    "ServerCacheOptions",
  ],
  "values": Array [
    "default",
    "fromHeaders",
    "noCache",
    "noStore",
    "privateCache",
    "publicCache",
    "serverCache",
  ],
}
`

exports[`test/exports.test.js > TAP > @fastify-okapi/core > exports 1`] = `
Object {
  "types": Array [
    "Duration",
    "Problem",
    "ProblemFields",
  ],
  "values": Array [
    "badRequest",
    "conflict",
    "forbidden",
    "internalError",
    "isProblem",
    "notFound",
    "problem",
    "tooManyRequests",
    "unauthorized",
    "unavailable",
    "unprocessable",
  ],
}
`

exports[`test/exports.test.js > TAP > @fastify-okapi/output-cache > exports 1`] = `
Object {
  "types": Array [
    "CacheEntry",
    "MemoryStoreOptions",
    "OutputCache",
    "OutputCacheOptions",
    "OutputCacheStats",
    "RedisStoreOptions",
    "Store",
  ],
  "values": Array [
    "default",
    "fastifyCachingStore",
    "memoryStore",
    "redisStore",
  ],
}
`

exports[`test/exports.test.js > TAP > @fastify-okapi/replay-body > exports 1`] = `
Object {
  "types": Array [
    "BodyReplay",
    "ReplayBodyOptions",
    "ReplayBodyRouteOptions",
  ],
  "values": Array [
    "default",
  ],
}
`

exports[`test/exports.test.js > TAP > @fastify-okapi/result > exports 1`] = `
Object {
  "types": Array [
    "Err",
    "ErrorMap",
    "ErrorOf",
    "EventsOptions",
    "FileResponseOptions",
    "Guard",
    "MediaRenderer",
    "Ok",
    "ResponseValue",
    "ResultAdapter",
    "ResultOptions",
    "ResultTypeProvider",
    "ServerEvent",
    "TypedErrorMap",
  ],
  "values": Array [
    "Result",
    "ResultAsync",
    "accepted",
    "created",
    "default",
    "defineErrors",
    "err",
    "errAsync",
    "events",
    "file",
    "guard",
    "html",
    "jsonLines",
    "noContent",
    "ok",
    "okAsync",
    "redirect",
    "respond",
    "safeTry",
    "stream",
    "text",
  ],
}
`

exports[`test/exports.test.js > TAP > @fastify-okapi/webhook > exports 1`] = `
Object {
  "types": Array [
    "CustomWebhookOptions",
    "HmacWebhookOptions",
    "SignWebhookOptions",
    "VerifyWebhookOptions",
    "WebhookScheme",
    "WebhookSecret",
  ],
  "values": Array [
    "signWebhook",
    "verifyWebhook",
    "webhooks",
  ],
}
`
