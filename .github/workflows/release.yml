name: Release

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: write
  pull-requests: write

concurrency: release

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          # The branches go on from their last commits, so those must be here.
          fetch-depth: 0
          # The starters hold a workflow, which GitHub's own token may not push.
          token: ${{ secrets.RELEASE_TOKEN }}
      - uses: ./.github/actions/set-up
      - run: pnpm redbar gate

      - name: Open a pull request for the next versions, or tag those that were merged
        id: changesets
        # v2 needs Changesets 3, which needs Node 22.
        uses: changesets/action@v1
        with:
          version: pnpm changeset version
          publish: pnpm changeset tag
        env:
          GITHUB_TOKEN: ${{ secrets.RELEASE_TOKEN }}

      - name: Refresh the branches
        if: steps.changesets.outputs.published == 'true' || github.event_name == 'workflow_dispatch'
        run: |
          git switch --detach "$GITHUB_SHA"
          pnpm redbar branches --package
          git push --atomic origin "refs/heads/starter/*" "refs/heads/solution/*" refs/heads/package

      - name: Attach the tarballs
        if: contains(steps.changesets.outputs.publishedPackages, '"@redbar/cli"')
        run: |
          pnpm tarballs
          gh release upload "@redbar/cli@$(node -p 'require("./tools/cli/package.json").version')" tarballs/*.tgz
        env:
          GH_TOKEN: ${{ secrets.RELEASE_TOKEN }}
