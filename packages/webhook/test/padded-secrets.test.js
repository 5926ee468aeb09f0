import { webhooks } from '@fastify-okapi/webhook'
import t from 'tap'
import { BODY, MISMATCH, now, PROVIDERS, receiver } from './support.js'

const CAUSE = /starts or ends with a space or line break/
const ENCODED = ['standardWebhooks', 'discord']

for (const [name, provider] of Object.entries(PROVIDERS)) {
  const [secret, other] = provider.secrets
  const padded = [`${secret}\n`, `${secret}\r\n`, `${secret} `, `\t${secret}`]
  const sign = (key) => provider.sign(key, BODY, now())

  if (ENCODED.includes(name)) {
    t.test(`${name} names white space around its key at start-up`, async (t) => {
      for (const key of padded) t.throws(() => webhooks[name](provider.options(key)), CAUSE)
    })
    continue
  }

  t.test(`${name} logs white space around its secret, if that is the cause`, async (t) => {
    for (const given of [...padded, ['unrelated', padded[0]], async () => padded[0]]) {
      const { send, log } = receiver(name, given)
      t.match(await send(await sign(secret)), CAUSE)
      t.equal(await send(await sign(other)), MISMATCH)
      t.notMatch(log.join(), secret)
    }
  })

  t.test(`${name} accepts a secret that really ends with a line break`, async (t) => {
    t.equal(await receiver(name, padded[0]).send(await sign(padded[0])), 200)
  })
}
