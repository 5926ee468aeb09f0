// CPU time from the start of a process to its first response, as a serverless host pays it.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { heading, median, range, row } from './figures.js'

const APP = fileURLToPath(new URL('cold-start/app.js', import.meta.url))
const RUNS = Number(process.env.RUNS ?? 60)
const APPS = { plain: 'One route', validated: 'One route with a query schema' }

const cpuTime = (app, side) => Number(execFileSync(process.execPath, [APP, app, side]))

heading('App', 'Stock, ms', 'Okapi, ms', 'Ratio', 'Range')
for (const [app, title] of Object.entries(APPS)) {
  const runs = Array.from({ length: RUNS }, () => [cpuTime(app, 'stock'), cpuTime(app, 'okapi')])
  const ratios = runs.map(([stock, okapi]) => okapi / stock)
  const [stock, okapi] = [0, 1].map((side) => median(runs.map((run) => run[side])).toFixed(0))
  row(title, stock, okapi, median(ratios).toFixed(2), range(ratios))
}
