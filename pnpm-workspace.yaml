packages:
  - packages/*
  - apps/*
  - tooling/*
onlyBuiltDependencies:
  - esbuild
# The dependencies of tooling/tools, which every package uses.
publicHoistPattern:
  - "@biomejs/biome"
  - "@changesets/cli"
  - "@types/node"
  - "fast-check"
  - "tsup"
  - "tsx"
  - "turbo"
  - "typescript"
  - "vite"
  - "vitest"
