name: Translation context, sharded

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: translation-context
  cancel-in-progress: false

jobs:
  shoot:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: pnpm install --frozen-lockfile
      - uses: actions/cache/restore@v4
        with:
          path: translations-context
          key: translation-context-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: translation-context-
      - run: pnpm context:shoot --shard ${{ matrix.shard }}/${{ strategy.job-total }}
      # A failed story must not keep the shard's others from Crowdin.
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: shard-${{ matrix.shard }}
          path: translations-context
          overwrite: true
          retention-days: 1

  upload:
    needs: shoot
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: pnpm install --frozen-lockfile
      - name: Restore the output folder, for its record of uploads
        uses: actions/cache/restore@v4
        with:
          path: translations-context
          key: translation-context-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: translation-context-
      - uses: actions/download-artifact@v5
        with:
          pattern: shard-*
          path: shards
      # This stops the job if a shard is missing.
      - run: pnpm context:merge shards/*

      # Drop this step if your source strings reach Crowdin in another way.
      - uses: crowdin/github-action@v2
        with:
          upload_sources: true
          upload_translations: false
          download_translations: false
        env:
          CROWDIN_PROJECT_ID: ${{ secrets.CROWDIN_PROJECT_ID }}
          CROWDIN_PERSONAL_TOKEN: ${{ secrets.CROWDIN_PERSONAL_TOKEN }}
      - run: pnpm context:upload
        env:
          CROWDIN_PROJECT_ID: ${{ secrets.CROWDIN_PROJECT_ID }}
          CROWDIN_PERSONAL_TOKEN: ${{ secrets.CROWDIN_PERSONAL_TOKEN }}
      - if: always()
        uses: actions/cache/save@v4
        with:
          path: translations-context
          key: translation-context-${{ github.run_id }}-${{ github.run_attempt }}
