packages:
  - packages/*
  - site
  - tooling

# Lets `pnpm start` and `pnpm test` work on a fresh clone.
verifyDepsBeforeRun: install

# The root manifest lists no tools, because npm would install them all for anyone who installs
# from the git URL. Hoisting gives root scripts and editors the copies that tooling/ pins.
publicHoistPattern:
  - "@changesets/cli"
  - "@types/node"
  - eslint
  - fast-check
  - knip
  - prettier
  - turbo
  - typescript
  - vitest

onlyBuiltDependencies:
  - esbuild

# sharp comes prebuilt, and its install script only checks that.
ignoredBuiltDependencies:
  - sharp
