import { chromium } from 'playwright-core'
import t from 'tap'
import { findProgram } from '../../../test/support/programs.js'
import { DRACULA, openShop, PNG } from './shop.js'

const { path, skip } = findProgram(
  ['chromium', 'chromium-browser', 'google-chrome'],
  'apt-get install chromium, or put Chrome on the PATH',
)

t.test('in a real browser', { skip }, async (t) => {
  const { app, origin } = await openShop(t)
  const answers = []
  app.server.on('request', ({ url }, response) =>
    response.on('finish', () => answers.push(`${url} ${response.statusCode}`)),
  )
  const browser = await chromium.launch({
    executablePath: path,
    args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  })
  t.teardown(() => browser.close())
  const page = await browser.newPage({ viewport: { width: 360, height: 700 } })
  const press = (name) =>
    Promise.all([page.waitForEvent('load'), page.getByText(name, { exact: true }).last().click()])
  const type = async (fields) => {
    for (const [name, value] of Object.entries(fields)) await page.fill(`#${name}`, String(value))
  }

  await t.test("the browser's own cache revalidates to a 304", async (t) => {
    await page.goto(origin)
    await press('Emma')
    await press('Bookshop')
    t.same(
      answers.filter((answer) => answer.startsWith('/ ')),
      ['/ 200', '/ 304'],
    )
    t.equal(await page.locator('.shelf li').count(), 5)
  })

  await t.test(
    'a refused form comes back with what was typed, and each message beside its field',
    async (t) => {
      await press('Add a book')
      await type({ title: '"Dracula" & co', isbn: '123', price: '1,50' })
      await press('Save')
      t.same(
        await page
          .locator('input')
          .evaluateAll((inputs) =>
            inputs.map((input) => [input.value, input.nextElementSibling?.textContent ?? '']),
          ),
        [
          ['"Dracula" & co', ''],
          ['', 'Author must not be empty'],
          ['123', 'ISBN must be 13 digits that start with 978 or 979'],
          ['1,50', 'Price must be a number with a decimal point, written without a comma'],
        ],
      )
      await type({ ...DRACULA, isbn: '9780141439518' })
      await press('Save')
      t.equal(await page.textContent('#isbn-message'), 'ISBN is already listed')
    },
  )

  await t.test(
    'a saved form redirects, and the pages that were cached show the change',
    async (t) => {
      await type(DRACULA)
      await press('Save')
      t.equal(page.url(), `${origin}/books/6`)
      const title = `</title><script>document.body.remove()</script><b x="'">`
      await press('Edit')
      await type({ title })
      await press('Save')
      t.equal(await page.textContent('h1'), title, 'and markup in a title stays text')
      t.equal(await page.title(), `${title} · Bookshop`)
      await press('Bookshop')
      t.equal(await page.locator('.shelf b').last().textContent(), title)
      t.equal(await page.locator('script').count(), 0)
      t.equal(
        await page.evaluate('document.documentElement.scrollWidth'),
        360,
        'and it fits a phone',
      )
    },
  )

  await t.test('a cover is uploaded, and a book deleted', async (t) => {
    await page.goto(`${origin}/books/6`)
    await press('Upload')
    t.equal(await page.textContent('#cover-message'), 'Cover is required')
    await page.setInputFiles('#cover', { name: 'é.png', mimeType: 'image/png', buffer: PNG })
    await press('Upload')
    t.equal(await page.locator('img.cover').evaluate((image) => image.naturalWidth), 1)
    await press('Delete')
    t.equal(await page.locator('.shelf li').count(), 5)
  })
})
