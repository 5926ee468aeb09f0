import { chromium } from 'playwright-core'
import { findProgram } from './programs.js'

const { path, skip } = findProgram(
  ['chromium', 'chromium-browser', 'google-chrome'],
  'apt-get install chromium, or put Chrome on the PATH',
)

/** The options of a test that needs a browser. */
export const NEEDS_BROWSER = { skip }

/** Runs a Chromium that can reach only loopback, until the test ends. */
export async function startBrowser(t) {
  const browser = await chromium.launch({
    executablePath: path,
    args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  })
  t.teardown(() => browser.close())
  return browser
}
