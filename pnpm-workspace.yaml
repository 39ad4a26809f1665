packages:
  - tools/*
  - packages/*
  - solutions/*

# testkit bundles jest-mock-extended over Vitest's spies, so Jest itself is never needed.
overrides:
  "jest-mock-extended>jest": "-"
  "jest-mock-extended>@jest/globals": "-"

publicHoistPattern:
  - "@redbar/*"
