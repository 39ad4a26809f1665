name: Set up
description: Installs Node, pnpm and the workspace, and builds the tools

inputs:
  node-version:
    description: The version of Node
    default: "20"

runs:
  using: composite
  steps:
    - uses: pnpm/action-setup@v6
    - uses: actions/setup-node@v7
      with:
        node-version: ${{ inputs.node-version }}
        cache: pnpm
    - run: pnpm install --frozen-lockfile
      shell: bash
    - run: pnpm build
      shell: bash
