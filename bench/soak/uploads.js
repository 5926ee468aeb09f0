// Uploads to disk that succeed, are refused or are aborted. They go to a server of their own, since
// the shop keeps its covers in memory.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import http from 'node:http'
import { text } from 'node:stream/consumers'
import { setTimeout } from 'node:timers/promises'
import { becomesEmpty } from '../../packages/bind/test/disk-uploads.js'
import { scratchFolder } from '../../test/support/workspace.js'
import { FORM_END, FORM_START, FORM_TYPE, startUploadServer } from '../uploads/server.js'
import { pick } from './ledger.js'

const PDF = '%PDF-1.7\n'.padEnd(1_500_000)

/** Returns a client, and a check for the end of each round that resolves to the memory in use. */
export async function startDiskUploads(run) {
  const tempDir = scratchFolder(run)
  const { origin, ask, pid, stop } = await startUploadServer(tempDir)
  run.teardown(stop)

  async function upload() {
    const headers = { 'content-type': FORM_TYPE }
    const request = http.request(`${origin}/okapi-read`, { method: 'POST', headers, agent: false })
    request.on('error', () => {})
    const outcome = pick(['stored', 'refused', 'aborted'])
    request.write(FORM_START + PDF)
    if (outcome === 'aborted') return setTimeout(Math.random() * 100).then(() => request.destroy())
    const [response] = await once(request.end(outcome === 'stored' ? FORM_END : ''), 'response')
    assert.match(await text(response), outcome === 'stored' ? /^1500000$/ : /closing boundary/)
  }

  async function check() {
    assert.ok(await becomesEmpty(tempDir, pid), 'Uploads were left on disk, or open')
    return ask('inUse')
  }
  return { upload, check }
}
