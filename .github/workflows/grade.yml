name: Grade a class

on:
  workflow_dispatch:
    inputs:
      submissions:
        description: "A repository (owner/name) with the submissions or their zip, and perhaps roster.csv and groups.csv"
        required: true
      names:
        description: "Exercises or topics, with spaces between them (default: those that most people handed in)"
      assignment:
        description: "For a Canvas gradebook with several unmarked columns, the one that gets the marks"
      shards:
        description: How many machines share the work
        type: choice
        options: ["1", "2", "4", "8", "16"]
        default: "4"

permissions:
  contents: read

jobs:
  plan:
    runs-on: ubuntu-latest
    outputs:
      shards: ${{ steps.plan.outputs.shards }}
      commit: ${{ steps.plan.outputs.commit }}
    steps:
      - name: Refuse to publish grades
        if: ${{ !github.event.repository.private }}
        run: echo "::error::Anyone can read a public repository's logs and artifacts. Run this in a private copy." && exit 1
      - name: Fix one commit, so that all shards see the same class
        id: plan
        run: |
          commit=$(gh api "repos/$SUBMISSIONS/commits/HEAD" --jq .sha)
          echo "commit=$commit" >> "$GITHUB_OUTPUT"
          echo "shards=[$(seq -s, "$SHARDS")]" >> "$GITHUB_OUTPUT"
        env:
          GH_TOKEN: ${{ secrets.SUBMISSIONS_TOKEN }}
          SUBMISSIONS: ${{ inputs.submissions }}
          SHARDS: ${{ inputs.shards }}

  grade:
    needs: plan
    strategy:
      fail-fast: false
      matrix:
        shard: ${{ fromJSON(needs.plan.outputs.shards) }}
    runs-on: ubuntu-latest
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/set-up
      - uses: actions/checkout@v7
        with:
          repository: ${{ inputs.submissions }}
          ref: ${{ needs.plan.outputs.commit }}
          token: ${{ secrets.SUBMISSIONS_TOKEN }}
          path: submissions
          persist-credentials: false
      - name: Install bubblewrap, and let it make namespaces
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq bubblewrap
          sudo sysctl -e -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: Grade
        run: |
          read -ra options <<< "$NAMES"
          if [ -f submissions/roster.csv ]; then options+=(--roster submissions/roster.csv); fi
          if [ -f submissions/groups.csv ]; then options+=(--groups submissions/groups.csv); fi
          # Participants choose their file names, and none of those may pass for a command to the runner.
          echo "::stop-commands::$(cat /proc/sys/kernel/random/uuid)"
          pnpm redbar grade submissions "${options[@]}" --shard "$SHARD" --isolation required --out shard
        env:
          NAMES: ${{ inputs.names }}
          SHARD: ${{ matrix.shard }}/${{ inputs.shards }}
      - uses: actions/upload-artifact@v7
        with:
          name: shard-${{ matrix.shard }}
          path: shard/grades.json
          retention-days: 1

  merge:
    needs: [plan, grade]
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ./.github/actions/set-up
      - uses: actions/checkout@v7
        with:
          repository: ${{ inputs.submissions }}
          ref: ${{ needs.plan.outputs.commit }}
          token: ${{ secrets.SUBMISSIONS_TOKEN }}
          path: submissions
          persist-credentials: false
      - uses: actions/download-artifact@v8
        with:
          pattern: shard-*
          path: shards
      - name: Merge
        run: |
          options=()
          if [ -f submissions/roster.csv ]; then options+=(--roster submissions/roster.csv); fi
          if [ -n "$ASSIGNMENT" ]; then options+=(--assignment "$ASSIGNMENT"); fi
          echo "::stop-commands::$(cat /proc/sys/kernel/random/uuid)"
          # A single artifact is unpacked into shards/ itself, and several each into a folder there.
          mapfile -t shards < <(find shards -name grades.json)
          pnpm redbar merge "${shards[@]}" "${options[@]}" --out grades
        env:
          ASSIGNMENT: ${{ inputs.assignment }}
      - uses: actions/upload-artifact@v7
        with:
          name: grades
          path: grades
