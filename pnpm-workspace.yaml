packages:
  - packages/*
  - examples

onlyBuiltDependencies:
  - better-sqlite3

# These work without their install scripts.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - cpu-features
  - esbuild
  - msgpackr-extract
  - ssh2

# Vite 8 needs a newer Node than the oldest one supported here.
overrides:
  vite: ^7.0.0

confirmModulesPurge: false
updateNotifier: false

# Changesets 2 makes every minor release of a peer, here core, a major one of its dependents. Changesets 3 needs Node 22.
patchedDependencies:
  "@changesets/assemble-release-plan@6.0.10": .changeset/peer-bumps.patch
