import t from 'tap'
import { parseHttpDate } from '../dist/internal.js'

t.test('all three forms of an HTTP date are UTC, and nothing else is a date', async (t) => {
  process.env.TZ = 'Asia/Tokyo'
  const time = Date.UTC(2004, 1, 3, 4, 5, 6)
  t.equal(parseHttpDate('Tue, 03 Feb 2004 04:05:06 GMT'), time)
  t.equal(parseHttpDate('Tuesday, 03-Feb-04 04:05:06 GMT'), time)
  t.equal(parseHttpDate('Tue Feb  3 04:05:06 2004'), time)
  for (const text of ['0', '-1', '2004-02-03', 'Tue, 03 Feb 2004 99:05:06 GMT', undefined]) {
    t.equal(parseHttpDate(text), undefined)
  }
})

t.test('a two-digit year is at most 50 years ahead', async (t) => {
  t.capture(Date, 'now', () => Date.UTC(2030, 5, 15))
  const read = (day) => parseHttpDate(`Monday, ${day} 00:00:00 GMT`)
  t.equal(read('15-Jun-80'), Date.UTC(2080, 5, 15))
  t.equal(read('16-Jun-80'), Date.UTC(1980, 5, 16))
  t.equal(read('01-Jan-81'), Date.UTC(1981, 0))
})

t.test('a day or time that does not exist is no date, but a leap second is', async (t) => {
  for (const text of [
    'Tue, 31 Feb 2004 04:05:06 GMT',
    'Tue, 00 Feb 2004 04:05:06 GMT',
    'Tue, 03 Feb 2004 24:00:00 GMT',
    'Xyz, 03 Feb 2004 04:05:06 GMT',
  ]) {
    t.equal(parseHttpDate(text), undefined, text)
  }
  t.equal(parseHttpDate('Sat, 31 Dec 2016 23:59:60 GMT'), Date.UTC(2016, 11, 31, 23, 59, 59))
})
