packages:
  - packages/*

# A fresh clone needs no install step: the first script that runs installs.
verifyDepsBeforeRun: install
# Scripts set variables the POSIX way, on Windows too.
shellEmulator: true
updateNotifier: false
# esbuild's binary comes in a platform package, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
