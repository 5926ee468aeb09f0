import cacheControl, { publicCache } from '@fastify-okapi/cache-control'
import t from 'tap'
import { build } from './support/app.js'

/** Declares a public route, and returns a function that tells whether a request is personal. */
function probe(scope, url = '/', policyOptions = {}, routeOptions = {}) {
  const config = { cache: publicCache(10, policyOptions) }
  scope.get(url, { config, ...routeOptions }, () => 'body')
  return async (headers) => {
    const response = await scope.inject({ url, headers })
    t.equal(response.statusCode, 200)
    return response.headers['cache-control'].startsWith('private')
  }
}

t.test('credentialHeaders adds to the built-in headers, unless the policy varies', async (t) => {
  const long = 'x-a-credential-header-with-a-name-of-over-32-characters'
  const app = await build(t, { credentialHeaders: ['X-Tenant-Token', long] })
  const plain = probe(app)
  const varied = probe(app, '/varied', { vary: ['x-tenant-token'] })
  const onRequest = async ({ headers }) => void delete headers['x-tenant-token']
  const deleted = probe(app, '/deleted', { vary: ['x-tenant-token'] }, { onRequest })
  const builtIn = ['authorization', 'x-api-key', 'api-key', 'x-auth-token', 'x-access-token']
  for (const name of ['X-TENANT-TOKEN', long, ...builtIn]) t.ok(await plain({ [name]: 'a' }), name)
  t.notOk(await plain({ 'x-tenant-theme': 'a' }))
  t.notOk(await varied({ 'x-tenant-token': 'a' }))
  t.ok(await deleted({ 'x-tenant-token': 'a' }))
})

t.test('with sessionCookies, no other cookie makes a request personal', async (t) => {
  const isPersonal = probe(await build(t, { sessionCookies: ['sid', 'auth.*', '_ga'] }))
  for (const cookie of ['sid=1', 'a=1;sid =2', 'auth.0=1', 'nameless; sid=', '_ga=1']) {
    t.ok(await isPersonal({ cookie }), cookie)
  }
  for (const cookie of ['lang=de', 'sid2=1; xsid=2', 'a=sid=1', 'authx=1', 'nameless']) {
    t.notOk(await isPersonal({ cookie }), cookie)
  }
  t.ok(await isPersonal({ cookie: 'lang=de', authorization: 'a' }))
})

t.test('the characters of a listed cookie name match only themselves', async (t) => {
  const ignoreCookies = ['a.b', 'c|d', '(e', 'f[0]*', '$g', 'h\\d']
  const isPersonal = probe(await build(t, { ignoreCookies }))
  for (const name of ['a.b', 'c|d', '(e', 'f[0]', 'f[0]x', '$g', 'h\\d']) {
    t.notOk(await isPersonal({ cookie: `${name}=1` }), name)
  }
  for (const name of ['axb', 'a.bc', 'xa.b', 'c', 'd', 'f0', 'h1', '']) {
    t.ok(await isPersonal({ cookie: `${name}=1` }), name)
  }
  t.ok(await probe(await build(t, { ignoreCookies: [] }))({ cookie: '_ga=1' }), 'an empty list')
})

t.test('cookies of load balancers, bot filters and analytics are ignored by default', async (t) => {
  const isPersonal = probe(await build(t))
  const ignored = `AWSALB AWSALBCORS AWSALBAPP-0 ARRAffinity GCLB BIGipServerpool INGRESSCOOKIE
    __cf_bm cf_clearance _abck datadome incap_ses_1_2 _hjSessionUser_1 _pk_id.1.ab _clck __hstc`
  for (const name of ignored.split(/\s+/)) t.notOk(await isPersonal({ cookie: `${name}=1` }), name)
  const sessions = `AWSELBAuthSessionCookie-0 AWSALBAuthNonce CF_Authorization GCP_IAAP_AUTH_TOKEN_1
    AppServiceAuthSession MRHSession _gateway_session _hjobs_session _pk_session connect.sid session
    sessionId __session __Host-session __Secure-next-auth.session-token _oauth2_proxy JSESSIONID`
  const consent = 'OptanonConsent CookieConsent euconsent-v2 cookieyes-consent __hs_opt_out'
  for (const name of `${sessions} ${consent}`.split(/\s+/)) {
    t.ok(await isPersonal({ cookie: `AWSALB=1; ${name}=1` }), name)
  }
})

t.test('isPersonal makes more requests personal, and never fewer', async (t) => {
  const app = await build(t, { isPersonal: (request) => request.isStaff })
  app.addHook('preHandler', async (request) => {
    request.isStaff = 'staff' in request.headers
  })
  const plain = probe(app)
  const varied = probe(app, '/varied', { vary: ['Authorization'] })
  const same = probe(app, '/same', { sameForEveryone: true })
  t.notOk(await plain({}))
  t.ok(await plain({ staff: '1' }))
  t.ok(await plain({ authorization: 'a' }))
  t.ok(await varied({ authorization: 'a', staff: '1' }))
  t.notOk(await same({ staff: '1' }))
})

t.test('an isPersonal that throws or is asynchronous counts as true, and is logged', async (t) => {
  for (const [isPersonal, message] of [
    [(request) => request.missing.id, /Cannot read/],
    [async () => false, /not a promise/],
    [async (request) => request.missing.id, /not a promise/],
  ]) {
    const lines = []
    const logger = { level: 'error', stream: { write: (line) => lines.push(JSON.parse(line)) } }
    t.ok(await probe(await build(t, { isPersonal }, { logger }))({}))
    t.match(lines, [{ msg: /isPersonal failed/, err: { message } }])
  }
})

t.test('a child scope keeps the rules that it does not replace', async (t) => {
  const app = await build(t, {
    credentialHeaders: ['token'],
    ignoreCookies: ['sid'],
    isPersonal: ({ headers }) => 'staff' in headers,
  })
  const parent = probe(app)
  let child
  await app.register(async (scope) => {
    await scope.register(cacheControl, { sessionCookies: ['sid'] })
    child = probe(scope, '/child')
  })
  const requests = [{ token: '1' }, { staff: '1' }, { cookie: 'sid=1' }, { cookie: 'a=1' }]
  t.same(await Promise.all(requests.map(parent)), [true, true, false, true])
  t.same(await Promise.all(requests.map(child)), [true, true, true, false])
})

t.test("credentials are found under an older copy's settings, and by its code", async (t) => {
  const app = await build(t)
  const { personal } = app[Symbol.for('okapi.cache-control')]
  t.ok(personal.credentialLengths & (1 << 'authorization'.length), 'an older copy reads this')
  t.ok(personal.otherInitials)
  personal.otherInitials = undefined
  const isPersonal = probe(app)
  t.ok(await isPersonal({ authorization: 'a' }))
  t.notOk(await isPersonal({ accept: 'a' }))
})

t.test('wrong options about personal requests fail at start-up', async (t) => {
  for (const [options, message] of [
    [{ sessionCookies: ['a'], ignoreCookies: [] }, /sessionCookies.*with ignoreCookies/],
    [{ sessionCookies: ['a*b'] }, /sessionCookies\[0\]/],
    [{ sessionCookies: 'sid' }, /sessionCookies.*an array/],
    [{ credentialHeaders: ['a b'] }, /credentialHeaders\[0\]/],
    [{ credentialHeaders: ['x-auth-*'] }, /credentialHeaders\[0\]/],
    [{ isPersonal: true }, /isPersonal.*a function/],
  ]) {
    await t.rejects(build(t, options), { code: /^OKAPI_/, message })
  }
})
