packages:
  - tools/*
  - packages/*
  - solutions/*
  - lessons

# testkit bundles jest-mock-extended over Vitest's spies, so Jest itself is never needed.
overrides:
  "jest-mock-extended>jest": "-"
  "jest-mock-extended>@jest/globals": "-"
  # Later versions ask for Node 22.
  "knip>strip-json-comments": "5.0.3"

# Puts `redbar` and our packages in the root's node_modules. Were they the root's dependencies, Turbo would rerun
# every task after a change to any file of any tool.
publicHoistPattern:
  - "@redbar/*"
