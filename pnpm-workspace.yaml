packages:
  - packages/*
  - apps/*
  - tools/*

# libxmljs2 takes over a minute to compile and needs a C++ toolchain: `pnpm build:libxml2` builds it on request.
ignoredBuiltDependencies:
  - libxmljs2
  - msgpackr-extract

# Tests in every package use it as their oracle. It cannot be a dependency of the root, where npm would compile it
# during an install from git.
publicHoistPattern:
  - libxmljs2
