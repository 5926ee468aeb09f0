// The worked examples in the providers' own documentation. None of these secrets is in use.
import formbody from '@fastify/formbody'
import t from 'tap'
import { FORM, MISMATCH, receiver } from './support.js'

const EXAMPLES = [
  {
    source: 'GitHub, "Validating webhook deliveries"',
    scheme: 'github',
    options: { secret: "It's a Secret to Everybody" },
    headers: {
      'content-type': 'text/plain',
      'x-hub-signature-256':
        'sha256=757107ea0eb2509fc211221cce984b8a37570b6d7586c22c46f4379c8b043e17',
    },
    body: 'Hello, World!',
  },
  {
    source: 'Slack, "Verifying requests from Slack"',
    scheme: 'slack',
    options: { secret: '8f742231b10e8888abcd99yyyzzz85a5' },
    time: 1531420618,
    headers: {
      'content-type': FORM,
      'x-slack-request-timestamp': '1531420618',
      'x-slack-signature': 'v0=a2114d57b48eac39b9ad189dd8316235a7b4a8d21a10bd27519666489c69b503',
    },
    body: [
      'token=xyzz0WbapA4vBCDEFasx0q6G&team_id=T1DC2JH3J&team_domain=testteamnow',
      'channel_id=G8PSS9T3V&channel_name=foobar&user_id=U2CERLKJA&user_name=roadrunner',
      'command=%2Fwebhook-collect&text=',
      'response_url=https%3A%2F%2Fhooks.slack.com%2Fcommands%2FT1DC2JH3J%2F397700885554%2F96rGlfmibIGlgcZRskXaIFfN',
      'trigger_id=398738663015.47445629121.803a0bc887a14d10d2c447fce8b6703c',
    ].join('&'),
  },
  {
    source: 'Svix, "Verifying Webhooks Manually"',
    scheme: 'standardWebhooks',
    options: { secret: 'whsec_plJ3nmyCDGBKInavdOK15jsl' },
    time: 1731705121,
    headers: {
      'svix-id': 'msg_loFOjxBNrRLzqYUf',
      'svix-timestamp': '1731705121',
      'svix-signature': 'v1,rAvfW3dJ/X/qxhsaXPOyyCGmRKsaKWcsNccKXlIktD0=',
    },
    body: '{"event_type":"ping","data":{"success":true}}',
  },
  {
    source: 'Twilio, "Security"',
    scheme: 'twilio',
    options: { secret: '12345', baseUrl: 'https://example.com' },
    url: '/myapp.php?foo=1&bar=2',
    headers: { 'content-type': FORM, 'x-twilio-signature': 'L/OH5YylLD5NRKLltdqwSvS0BnU=' },
    body: 'Digits=1234&To=%2B18005551212&From=%2B14158675310&Caller=%2B14158675310&CallSid=CA1234567890ABCDE',
  },
]

for (const { source, scheme, options, time = 0, url, headers, body } of EXAMPLES) {
  t.test(`the example verifies: ${source}`, async (t) => {
    t.capture(Date, 'now', () => time * 1000)
    const { app, send } = receiver(scheme, options)
    await app.register(formbody)
    t.equal(await send(headers, body, url), 200)
    t.equal(await send(headers, `${body}0`, url), MISMATCH)
  })
}
