packages:
  - packages/*
  - examples/*
  - test
  - bench

# `pnpm start` and `pnpm test` install first, so a fresh clone needs no other command.
verifyDepsBeforeRun: install
