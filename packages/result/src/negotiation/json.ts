import type { FastifyReply } from 'fastify'
import { responseSerializer } from '#core/internal'

/** A value as JSON text, through the response schema for the reply's status and this media type. */
export function toJson(reply: FastifyReply, value: unknown, essence: string): string {
  const serialize = responseSerializer(reply, essence)
  return serialize ? serialize(value) : String(reply.serialize(value) ?? null)
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi

/** Parses JSON text. An integer that a number would round, as from a BigInt, becomes a string. */
export function parseJson(json: string): unknown {
  return JSON.parse(/\d{16}/.test(json) ? json.replace(STRING_OR_NUMBER, quoteIfUnsafe) : json)
}

function quoteIfUnsafe(token: string): string {
  return /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token
}
