packages:
  - packages/*
  - examples/*
  - test
  - bench

# `pnpm start` and `pnpm test` install first, so a fresh clone needs no other command.
verifyDepsBeforeRun: install

# An install from a git URL fetches the root's devDependencies, so those are only what the build needs.
# The test tools are in test/package.json, and this lets every folder use them.
publicHoistPattern:
  - "@biomejs/biome"
  - c8
  - tap
