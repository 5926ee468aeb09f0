import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import t from 'tap'
import { startExample } from '../../../test/support/example.js'

const bearer = (banner, name) => ({ authorization: `Bearer ${banner.match(`${name}=(\\S+)`)[1]}` })

t.test('the printed tokens work, and the data outlives a restart', async (t) => {
  const DATA_DIR = mkdtempSync(join(tmpdir(), 'okapi-tasks-'))
  t.teardown(() => rmSync(DATA_DIR, { recursive: true }))

  const first = await startExample(t, 'tasks', { DATA_DIR })
  const added = await first.send(
    'POST',
    '/projects',
    { name: 'Launch' },
    bearer(first.banner, 'ACME'),
  )
  const project = await added.json()
  t.equal(added.status, 201)
  first.child.kill()
  t.same(await first.exited, [0, null])

  const { send, banner } = await startExample(t, 'tasks', { DATA_DIR })
  const projectsOf = async (name) =>
    (await send('GET', '/projects', undefined, bearer(banner, name))).json()
  t.same(await projectsOf('ACME'), [project])
  t.same(await projectsOf('GLOBEX'), [])
})
