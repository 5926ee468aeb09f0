// The fixtures are databases as a bookshop left them. Add one for each schema version; never edit one.
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { coverForm, DRACULA, openShop, PNG } from './shop.js'

/** In each fixture, book 1 was changed, 2 has new stock, and 3 and 7 were removed. */
const BOOKS = [
  [1, '9780141439518', 'Pride & Prejudice', 'Jane Austen', 8.5, 12],
  [2, '9780141439587', 'Emma', 'Jane Austen', 8.99, 40],
  [4, '9780141441146', 'Jane Eyre', 'Charlotte Brontë', 9.49, 3],
  [5, '9780142437247', 'Moby-Dick', 'Herman Melville', 12.5, 0],
  [6, '9784101010014', '吾輩は猫である', '夏目漱石', 19.99, 0],
].map(([id, isbn, title, author, price, stock]) => ({ id, isbn, title, author, price, stock }))

function openCopy(t, fixture) {
  const folder = t.testdir()
  cpSync(join(import.meta.dirname, 'fixtures', fixture), folder, { recursive: true })
  return openShop(t, { database: join(folder, 'shop.sqlite') })
}

async function readWhole(t, { get, send }, versions) {
  t.same((await (await get('/api/books')).json()).books, BOOKS)
  for (const [index, book] of BOOKS.entries()) {
    const response = await get(`/api/books/${book.id}`)
    t.same(await response.json(), book)
    t.equal(response.headers.get('etag'), `"${book.id}-${versions[index]}"`)
  }
  const added = await send('POST', '/api/books', DRACULA)
  t.equal((await added.json()).id, 8, 'the id of a removed book is not used again')
}

async function coverOf({ get }, id) {
  const [path] = (await (await get(`/books/${id}`)).text()).match(/\/covers\/[\w.-]+/) ?? []
  return path && Buffer.from(await (await get(path)).arrayBuffer())
}

t.test('a database of version 2 is read whole, with its cover', async (t) => {
  const shop = await openCopy(t, 'version-2')
  await readWhole(t, shop, [2, 2, 1, 1, 2])
  t.same(await coverOf(shop, 6), PNG)
})

t.test('a database of version 1 is migrated with its rows, and takes covers', async (t) => {
  const shop = await openCopy(t, 'version-1')
  await readWhole(t, shop, [2, 2, 1, 1, 1])
  t.equal(await coverOf(shop, 6), undefined)
  await shop.send('POST', '/books/6/cover', coverForm())
  await shop.app.close()
  t.same(await coverOf(await openShop(t, { database: shop.database }), 6), PNG)
})

t.test('the present schema version has a fixture', async (t) => {
  const { app, database } = await openShop(t)
  await app.close()
  // SQLite keeps `user_version` at this place in the file's header.
  const versionOf = (path) => readFileSync(path).readUInt32BE(60)
  const version = versionOf(database)
  t.equal(versionOf(join(import.meta.dirname, `fixtures/version-${version}/shop.sqlite`)), version)
})
