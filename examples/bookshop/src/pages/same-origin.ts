import { forbidden, guard } from 'fastify-okapi'

/**
 * Refuses a form that another site's page has posted. Browsers say where a request comes from in
 * `Sec-Fetch-Site`, and older ones in `Origin`. A request with neither is not from a browser.
 */
export const sameOrigin = guard(({ method, headers, host, protocol }) => {
  if (method === 'GET' || method === 'HEAD') return undefined
  const site = headers['sec-fetch-site']
  const isOwn = site
    ? site === 'same-origin' || site === 'none'
    : headers.origin === undefined || headers.origin === `${protocol}://${host}`
  return isOwn ? undefined : forbidden('This form takes no posts from other sites')
})
