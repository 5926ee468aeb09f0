import { fileField } from '@fastify-okapi/bind'
import t from 'tap'
import { bodyRoute, object } from './support.js'

/** A file that starts with a format's signature. */
const starting = (signature) => Buffer.from(signature.padEnd(1024, '\0'), 'latin1')

const OFFICE = starting('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1')
const MP4 = starting('\0\0\0\x18ftypisom')
const WEBM = starting('\x1a\x45\xdf\xa3\x87\x42\x82\x84webm')
const OPUS = starting(`${'OggS'.padEnd(28, '\0')}OpusHead`)
const ZIP = starting('PK\x03\x04')
const PROGRAM = starting('MZ\x90')
const HTML = Buffer.from('<script>alert(1)</script>')

const INSTALLER = Buffer.from(OFFICE)
INSTALLER.writeUInt16LE(9, 30)
INSTALLER.write('84100c0000000000c000000000000046', 512 + 80, 'hex')

/** Returns the type that the handler sees, or `undefined` if the file is rejected. */
async function upload(content, name, declared, allowed = declared) {
  const send = await bodyRoute(object({ f: fileField({ types: [allowed] }) }, ['f']))
  const form = new FormData()
  form.set('f', new File([content], name, { type: declared }))
  const encoded = new Response(form)
  const body = Buffer.from(await encoded.arrayBuffer())
  return (await send(body, encoded.headers.get('content-type'))).f?.split(' ')[1]
}

t.test(
  'a file passes under the type that clients declare, and a disguised one fails',
  async (t) => {
    const rows = [
      [OFFICE, 'a.doc', 'application/msword'],
      [OFFICE, 'a.xls', 'application/vnd.ms-excel'],
      [OFFICE, 'a.msg', 'application/vnd.ms-outlook'],
      [ZIP, 'a.zip', 'application/x-zip-compressed'],
      [ZIP, 'a.xlsb', 'application/vnd.ms-excel.sheet.binary.macroenabled.12'],
      [starting('\x1f\x8b\x08'), 'a.gz', 'application/x-gzip'],
      [starting('Rar!\x1a\x07\x01'), 'a.rar', 'application/vnd.rar'],
      [starting('RIFF\0\0\0\0WAVE'), 'a.wav', 'audio/x-wav'],
      [starting('RIFF\0\0\0\0AVI '), 'a.avi', 'video/x-msvideo'],
      [starting('fLaC'), 'a.flac', 'audio/x-flac'],
      [starting('\xff\xfb\x90'), 'a.mp3', 'audio/mp3'],
      [starting('\0\0\x01\xba\x44'), 'a.mpg', 'video/mpeg'],
      [starting('\x1a\x45\xdf\xa3\x8b\x42\x82\x88matroska'), 'a.mkv', 'video/x-matroska'],
      [starting('\0\0\0\x18ftypM4A '), 'a.m4a', 'audio/mp4'],
      [starting('\0\0\0\x18ftypmif1'), 'a.heic', 'image/heic'],
      [MP4, 'a.m4a', 'audio/x-m4a'],
      [OPUS, 'a.ogg', 'audio/ogg'],
      [WEBM, 'blob', 'audio/webm'],
    ]
    for (const [content, name, type] of rows) {
      t.equal(await upload(content, name, type), type, type)
      for (const other of [PROGRAM, HTML]) t.equal(await upload(other, name, type), undefined, type)
    }
  },
)

t.test("an alias of a file's media type is accepted whatever the client declares", async (t) => {
  t.equal(
    await upload(ZIP, 'a', 'application/x-zip-compressed', 'application/zip'),
    'application/zip',
  )
  t.equal(await upload(OPUS, 'a', '', 'audio/ogg'), 'audio/ogg')
  t.equal(await upload(OPUS, 'a.ogg', 'application/ogg', 'application/*'), undefined)
})

t.test('a format that shares a container needs its type or its extension', async (t) => {
  t.equal(await upload(OFFICE, 'a.doc', '', 'application/msword'), 'application/msword')
  t.equal(await upload(OFFICE, 'a.xls', '', 'application/msword'), undefined)
  t.equal(await upload(WEBM, 'blob', 'audio/webm;codecs=opus', 'audio/*'), 'audio/webm')
  t.equal(await upload(MP4, 'a.mp4', 'video/mp4', 'audio/*'), undefined)
  t.equal(await upload(ZIP, 'a.doc', 'application/msword'), undefined)
})

t.test('a Windows installer is not an Office document', async (t) => {
  t.equal(await upload(INSTALLER, 'a.doc', 'application/msword'), undefined)
  t.equal(await upload(INSTALLER, 'a.msi', 'application/x-msi'), 'application/x-msi')
})

t.test('a CSV file passes under the Excel type that Windows declares for it', async (t) => {
  t.equal(await upload('a,b', 'a.csv', 'application/vnd.ms-excel'), 'application/vnd.ms-excel')
})
