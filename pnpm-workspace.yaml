packages:
  - packages/*
  - apps/*
  - tools/*

# libxmljs2 takes over a minute to compile and needs a C++ toolchain: `pnpm build:libxml2` builds it on request.
ignoredBuiltDependencies:
  - libxmljs2
  - msgpackr-extract
