import t from 'tap'
import { startExample } from '../../../test/support/example.js'

const { send } = await startExample(t, 'contacts')
const outcome = async (...request) => {
  const body = await (await send(...request)).json()
  return body.errors?.map(({ pointer, detail }) => `${pointer} ${detail}`) ?? body.status ?? body
}
const byEmail = { name: 'Su', contact: { type: 'email', address: 'su@example.com' } }
const byPhone = { name: 'Jo', contact: { type: 'phone', prefix: '+44', number: '1234567' } }

t.test(
  'the old and the new payload give one model, and a refusal is about the one that was sent',
  async (t) => {
    const post = (body) => outcome('POST', '/contacts', body)
    t.same(await post({ name: 'Su', email: 'su@example.com' }), byEmail)
    t.same(await post(byPhone), byPhone)
    t.same(await post({ name: 'Su', email: 'su' }), ['/email must be an email address'])
    t.same(await post({ name: 'Su', contact: { ...byPhone.contact, prefix: '44' } }), [
      '/contact/prefix must be a country code such as +44',
    ])
    t.same(await post({ name: 'Su', contact: { type: 'phone', prefix: '44' } }), [
      '/contact/prefix must be a country code such as +44',
      '/contact/number is required',
    ])
    t.same(await post({ name: 'Su', contact: { type: 'fax' } }), [
      '/contact/type must be "email" or "phone"',
    ])
  },
)

t.test("a look-up's rules depend on its type", async (t) => {
  const get = (query) => outcome('GET', `/contacts?${query}`)
  t.same(await get('type=id&value=2'), byPhone)
  t.same(await get('type=name&value=Su'), byEmail)
  t.same(await get('type=email&value=su@example.com'), byEmail)
  t.same(await get('type=email&value=Su'), ['/value must be an email address'])
  t.same(await get('type=id&value=Su'), ['/value must be a whole number'])
  t.same(await get('type=name&value=2'), 404)
})
