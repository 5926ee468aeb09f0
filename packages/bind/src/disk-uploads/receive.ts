// The path of a multipart body on a route with `uploads: 'disk'`:
//
//   receiveForm      reads the request, with backpressure and within `bodyLimit`
//   StreamSplitter   finds the parts
//   IncomingPart     keeps each in memory or in one of the request's `TempFiles`
//   toForm           makes the fields, as it does for a body that was read into memory
import { finished, type Readable, Writable } from 'node:stream'
import { errorCodes, type FastifyReply } from 'fastify'
import { badRequest } from '#core'
import { checkContentEncoding } from '../parse/content-encoding.js'
import type { MultipartForm } from '../parse/multipart/form.js'
import { type FormRules, IncomingForm } from './incoming-form.js'
import { type TempFileOptions, TempFiles } from './temp-files.js'

/** A stream from a `preParsing` hook that decodes the body says how many bytes were sent. */
type Payload = Readable & { receivedEncodedLength?: number }

/** How much is read ahead while a write to disk is in progress. */
const READ_AHEAD_BYTES = 1024 * 1024

/** Enough of a body's start to tell whether it is still compressed. */
const START_BYTES = 16

/** Reads a form as it arrives. Resolves to `undefined` for an empty body. */
export async function receiveForm(
  reply: FastifyReply,
  payload: Payload,
  options: FormRules & TempFileOptions,
): Promise<MultipartForm | undefined> {
  const { headers, routeOptions, raw } = reply.request
  const { bodyLimit } = routeOptions
  let form: IncomingForm | undefined
  let start: Buffer = Buffer.alloc(0)
  let received = 0

  function rejectIfCompressed(): void {
    const unsupported = checkContentEncoding(headers, start, received)
    if (unsupported) throw unsupported
  }

  async function write(chunks: Buffer[]): Promise<void> {
    if (reply.sent) throw incomplete()
    for (const chunk of chunks) received += chunk.length
    if (Math.max(received, payload.receivedEncodedLength ?? 0) > bodyLimit) {
      throw new errorCodes.FST_ERR_CTP_BODY_TOO_LARGE()
    }
    if (received === 0) return
    if (start.length < START_BYTES) {
      start = Buffer.concat([start, ...chunks], Math.min(received, START_BYTES))
      rejectIfCompressed()
    }
    form ??= new IncomingForm(String(headers['content-type']), options, files)
    await form.write(chunks)
  }

  const sink = new Writable({
    highWaterMark: READ_AHEAD_BYTES,
    writev(entries, callback) {
      write(entries.map(({ chunk }) => chunk)).then(() => callback(), callback)
    },
  })
  const stopIfReading = (): void => {
    if (!sink.writableEnded) sink.destroy(incomplete())
  }
  const files = new TempFiles(reply, options, stopIfReading)
  // A stream that a hook has put in between does not always pass on that the client has left.
  reply.raw.once('close', stopIfReading)

  try {
    await pump(payload, sink)
    const declared = headers['content-length']
    if (
      declared !== undefined &&
      Number(declared) !== (payload.receivedEncodedLength || received)
    ) {
      throw new errorCodes.FST_ERR_CTP_INVALID_CONTENT_LENGTH()
    }
    if (form) rejectIfCompressed()
    return await form?.end()
  } catch (error) {
    // The rest of the body is discarded. Closing the connection stops the client from sending it.
    payload.unpipe(sink).resume()
    if (raw.httpVersionMajor === 1 && !sink.writableEnded && !reply.raw.headersSent) {
      reply.header('connection', 'close')
    }
    await files.discard()
    throw error
  } finally {
    reply.raw.off('close', stopIfReading)
  }
}

/** Unlike `pipeline`, this leaves the request intact after a failure, so that it can be answered. */
function pump(payload: Readable, sink: Writable): Promise<void> {
  return new Promise((resolve, reject) => {
    finished(sink, (error) => (error ? reject(error) : resolve()))
    finished(payload, { writable: false }, (error) => {
      if (error) sink.destroy(asClientError(error))
    })
    payload.pipe(sink)
  })
}

/** Fastify also blames the client for a failure of the body's stream that has no status. */
function asClientError(error: Error & { statusCode?: number }): Error {
  return (error.statusCode ?? 0) >= 400 ? error : Object.assign(error, { statusCode: 400 })
}

function incomplete(): Error {
  return badRequest('The request ended before its body had arrived')
}
