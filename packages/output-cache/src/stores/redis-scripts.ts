// Each script works within one shard, whose keys share a hash slot. KEYS[1] is always the shard's
// `all` key, and KEYS[2] an entry or a lock.
//
// A tag's key holds its version: the time of its last purge, or `0-…` if it has had none. An entry
// lists the versions that it was stored under, and is valid while they are all still there. So a
// purge is one write, and a tag that Redis evicts ends its entries instead of making them immortal.
// `all` is the tag that every entry has.
//
// An entry's value is `okapi1 <since> <tag>=<version> …`, a line feed, and then `encodeEntry`.

const PRELUDE = `
local shard = string.sub(KEYS[1], 1, -4)
-- How long a purge is remembered for the fills that it overtook, in milliseconds.
local MEMORY = 600000
local function read(key)
  local value = redis.pcall('GET', key)
  return type(value) == 'string' and value or nil
end
local function now()
  local time = redis.call('TIME')
  return time[1] * 1000000 + time[2]
end
local function text(number) return string.format('%.0f', number) end
local function keep(key, ttl)
  if redis.call('PTTL', key) < ttl then redis.call('PEXPIRE', key, ttl) end
end
`

const get = `
local value = read(KEYS[2])
local stop = value and string.find(value, '\\n', 1, true)
if not stop or string.sub(value, 1, 7) ~= 'okapi1 ' then return nil end
for tag, version in string.gmatch(string.sub(value, 1, stop), ' (%S+)=(%S+)') do
  if read(shard .. tag) ~= version then return nil end
end
return value`

/** ARGV: the entry, its `since`, its time to live, and then its tags. */
const set = `
local since, ttl, time = tonumber(ARGV[2]), tonumber(ARGV[3]), now()
local current = tonumber(string.match(read(KEYS[2]) or '', '^okapi1 (%d+)') or 0)
if since < current and current <= time then return 0 end
if since ~= current and time - since > MEMORY * 1000 then return 0 end

local line = { 'okapi1', ARGV[2] }
ARGV[3] = 'all'
for index = 3, #ARGV do
  local tag = ARGV[index]
  local version = read(shard .. tag)
  local purged = tonumber(string.match(version or '', '^(%d+)[%d-]*$') or -1)
  -- Without \`all\`, Redis has lost its data since the claim, and with it any purge.
  if purged >= since or (purged < 0 and (tag == 'all' or since == current)) then return 0 end
  if purged < 0 then
    version = '0-' .. text(time)
    redis.call('SET', shard .. tag, version)
  end
  keep(shard .. tag, ttl)
  line[index] = tag .. '=' .. version
end
redis.call('SET', KEYS[2], table.concat(line, ' ') .. '\\n' .. ARGV[1], 'PX', ttl)
return 1`

/** ARGV: the owner, and the lock's time to live. */
const claim = `
local time = now()
if not string.match(read(KEYS[1]) or '', '^%d+$') then redis.call('SET', KEYS[1], text(time - 1)) end
keep(KEYS[1], MEMORY)
local isFree = redis.call('PTTL', KEYS[2]) < 0
if isFree then redis.call('SET', KEYS[2], ARGV[1], 'PX', ARGV[2]) end
return { isFree and 1 or 0, text(time) }`

/** Deletes KEYS[2]: an entry, or a lock if it holds ARGV[1]. */
const remove = `
if not ARGV[1] or read(KEYS[2]) == ARGV[1] then redis.call('DEL', KEYS[2]) end`

/** ARGV: the tags. */
const purge = `
local time = text(now())
for _, tag in ipairs(ARGV) do redis.call('SET', shard .. tag, time, 'PX', MEMORY) end`

export type ScriptName = 'get' | 'set' | 'claim' | 'remove' | 'purge'

export const SCRIPTS: Record<ScriptName, { numberOfKeys: number; lua: string }> = {
  get: { numberOfKeys: 2, lua: PRELUDE + get },
  set: { numberOfKeys: 2, lua: PRELUDE + set },
  claim: { numberOfKeys: 2, lua: PRELUDE + claim },
  remove: { numberOfKeys: 2, lua: PRELUDE + remove },
  purge: { numberOfKeys: 1, lua: PRELUDE + purge },
}
