import Fastify from 'fastify'
import okapi from 'fastify-okapi'
import t from 'tap'
import * as z from 'zod'
import { NEEDS_BROWSER, startBrowser } from './support/browser.js'

const INPUTS = `
  <input type="datetime-local" name="at" value="2031-05-06T07:08">
  <input type="datetime-local" name="exact" step="0.001" value="2031-05-06T07:08:09.5">
  <input type="datetime-local" name="blankAt">
  <input type="time" name="opens" value="07:08">
  <input type="time" name="closes" step="1" value="17:08:09">
  <input type="time" name="blankTime">
  <input type="date" name="day" value="2031-05-06">
  <button>Send</button>`

const fields = (at, time, day) => ({
  at,
  exact: at,
  blankAt: at,
  opens: time,
  closes: time,
  blankTime: time,
  day,
})
const formatted = (format) => ({ type: 'string', format })

const SCHEMAS = {
  json: {
    type: 'object',
    properties: fields(...['iso-date-time', 'iso-time', 'date'].map(formatted)),
  },
  zod: z.object(fields(z.iso.datetime({ local: true }), z.iso.time(), z.iso.date())).partial(),
}

const FORMS = ['method="get"', 'method="post"', 'method="post" enctype="multipart/form-data"']

t.test("Chromium's date and time inputs bind, filled in or blank", NEEDS_BROWSER, async (t) => {
  const app = Fastify({ forceCloseConnections: true })
  t.teardown(() => app.close())
  await app.register(okapi)
  const config = { bind: { accepts: ['form', 'multipart'] } }
  for (const [name, schema] of Object.entries(SCHEMAS)) {
    app.get(`/${name}`, { schema: { querystring: schema } }, ({ query }) => JSON.stringify(query))
    app.post(`/${name}`, { schema: { body: schema }, config }, ({ body }) => JSON.stringify(body))
  }
  const origin = await app.listen({ host: '127.0.0.1', port: 0 })
  const page = await (await startBrowser(t)).newPage()

  for (const name of Object.keys(SCHEMAS)) {
    const seconds = name === 'json' ? ':00' : ''
    for (const attributes of FORMS) {
      await page.goto('about:blank')
      await page.setContent(`<form action="${origin}/${name}" ${attributes}>${INPUTS}</form>`)
      const [response] = await Promise.all([page.waitForNavigation(), page.click('button')])
      const expected = {
        at: `2031-05-06T07:08${seconds}`,
        exact: '2031-05-06T07:08:09.5',
        opens: `07:08${seconds}`,
        closes: '17:08:09',
        day: '2031-05-06',
      }
      t.strictSame(await response.json(), expected, `${name} schema, ${attributes}`)
    }
  }
})
