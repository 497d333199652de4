packages:
  - packages/*
  - examples

onlyBuiltDependencies:
  - better-sqlite3

# These work without their install scripts.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - esbuild
  - msgpackr-extract

# Vite 8 needs a newer Node than the oldest one supported here.
overrides:
  vite: ^7.0.0

confirmModulesPurge: false
updateNotifier: false
