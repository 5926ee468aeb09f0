// Each script works within one shard, whose keys share a hash slot. KEYS[1] is always the shard's
// `purges` key. An entry or a lock is KEYS[2]. Whichever key Redis evicts or loses, the result is
// a miss: nothing is ever valid because a key is absent.
//
// An entry's value is `okapi1 <since> all=<version> <tag>=<version> …`, a line feed, and then
// `encodeEntry`. It is valid while the key of each tag still holds that version, so a purge deletes
// one key however many entries it evicts. `all` is the tag that every entry has.
//
// `purges` rejects the fills that were in progress during a purge. It is a sorted set of the latest
// purged tags by time, with two more members: `all`, before which every fill is rejected, and
// `clock`, the latest time.
//
// Redis asks a script to declare every key that it touches. All do, except that `get` reads the tag
// keys that the entry names: declaring them would take a second round trip for each hit. They are in
// the slot of its declared keys, so a Cluster has them on the same node. If a server refuses such a
// read, the tag counts as purged.
//
// While a Cluster moves a slot, its keys lie on two nodes, and a script on one would miss the tags
// on the other. So `set` and `purge` name a last key that never exists: Redis then rejects them
// with TRYAGAIN until the move is over.

const READING = `
local shard = string.sub(KEYS[1], 1, -#'purges' - 1)
local function read(key)
  local value = redis.pcall('GET', key)
  return type(value) == 'string' and value or nil
end
-- If a set of declared tags is given, any other tag is taken to be valid and is not read.
local function validEntry(declared)
  local value = read(KEYS[2])
  local line = value and string.match(value, '^okapi1 %d+ all=[^\\n]+')
  if not line then return nil end
  for tag, version in string.gmatch(line, ' (%S+)=(%S+)') do
    if (not declared or declared[tag]) and read(shard .. tag) ~= version then return nil end
  end
  return value
end
`

const TIMING = `
local function text(number) return string.format('%.0f', number) end
local function timeOf(member)
  local score = redis.pcall('ZSCORE', KEYS[1], member)
  return type(score) == 'string' and tonumber(score) or nil
end
-- Microseconds that never repeat or go back, even if the machine's clock does.
local function tick()
  local time, last = redis.call('TIME'), timeOf('clock')
  local now = time[1] * 1000000 + time[2]
  if last and last < 2 ^ 53 and timeOf('all') then
    now = math.max(now, last + 1)
  else
    redis.call('DEL', KEYS[1])
    redis.call('ZADD', KEYS[1], text(now - 1), 'all')
  end
  redis.call('ZADD', KEYS[1], text(now), 'clock')
  redis.call('PEXPIRE', KEYS[1], 3600000)
  return now
end
`

const get = 'return validEntry()'

/** ARGV: the entry, its `since`, its time to live, and then its tags, of which `all` is the first. */
const set = `
local since, ttl, now = tonumber(ARGV[2]), ARGV[3], tick()
local declared = {}
for index = 4, #ARGV do declared[ARGV[index]] = true end
local current = tonumber(string.match(validEntry(declared) or '', '^okapi1 (%d+)') or -1)
if since < current and current < now then return 0 end
-- That the same fill is still here proves that no purge has touched it.
if since ~= current then
  for index = 4, #ARGV do
    if (timeOf(ARGV[index]) or 0) >= since then return 0 end
  end
end

local line = { 'okapi1', ARGV[2] }
for index = 4, #ARGV do
  local key = shard .. ARGV[index]
  local version = string.match(read(key) or '', '^%d+$')
  if not version then
    version = text(now)
    redis.call('SET', key, version, 'PX', ttl)
  elseif redis.call('PTTL', key) < tonumber(ttl) then
    redis.call('PEXPIRE', key, ttl)
  end
  table.insert(line, ARGV[index] .. '=' .. version)
end
redis.call('SET', KEYS[2], table.concat(line, ' ') .. '\\n' .. ARGV[1], 'PX', ttl)
return 1`

/**
 * ARGV: the owner, and the lock's time to live. The owner may hold the lock already, as ioredis
 * sends a command again if the connection drops before its answer.
 */
const claim = `
local now = tick()
local holder = read(KEYS[2])
local isFree = not holder or holder == ARGV[1] or redis.call('PTTL', KEYS[2]) < 0
if isFree then redis.call('SET', KEYS[2], ARGV[1], 'PX', ARGV[2]) end
return { isFree and 1 or 0, text(now) }`

/** Deletes KEYS[2]: an entry, or a lock if it holds ARGV[1]. */
const remove = `
if not ARGV[1] or read(KEYS[2]) == ARGV[1] then redis.call('DEL', KEYS[2]) end`

/** ARGV: the tags. Deleting comes first, as a full Redis lets only such a script go on to write. */
const purge = `
for _, tag in ipairs(ARGV) do redis.call('DEL', shard .. tag) end
local now = text(tick())
for _, tag in ipairs(ARGV) do redis.call('ZADD', KEYS[1], now, tag) end

local excess = redis.call('ZCARD', KEYS[1]) - 10000
if excess > 0 then
  local forgotten = redis.call('ZRANGE', KEYS[1], excess, excess, 'WITHSCORES')[2]
  local horizon = math.max(timeOf('all'), tonumber(forgotten))
  redis.call('ZREMRANGEBYRANK', KEYS[1], 0, excess)
  redis.call('ZADD', KEYS[1], text(horizon), 'all', now, 'clock')
end`

export type ScriptName = 'get' | 'set' | 'claim' | 'remove' | 'purge'

export const SCRIPTS: Record<ScriptName, string> = {
  get: READING + get,
  set: READING + TIMING + set,
  claim: READING + TIMING + claim,
  remove: READING + remove,
  purge: READING + TIMING + purge,
}
