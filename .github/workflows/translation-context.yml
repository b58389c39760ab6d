name: Translation context

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

# Two merges never upload at once, and a running upload is never cut short.
concurrency:
  group: translation-context-${{ github.ref }}
  cancel-in-progress: false

env:
  # A manual run on another branch takes the pictures and sends nothing.
  UPLOADS: ${{ github.ref == 'refs/heads/main' }}
  # Write `main` for a string-based Crowdin project, which takes no sources without a branch.
  SOURCES_BRANCH: ''

jobs:
  # A job's `if` cannot read secrets, so this one asks for it.
  token:
    runs-on: ubuntu-latest
    outputs:
      is-set: ${{ steps.check.outputs.is-set }}
    steps:
      - id: check
        env:
          IS_SET: ${{ secrets.CROWDIN_PERSONAL_TOKEN != '' }}
        run: |
          echo "is-set=$IS_SET" >> "$GITHUB_OUTPUT"
          if [ "$IS_SET" = false ]; then echo '::warning::Skipped, as the secret CROWDIN_PERSONAL_TOKEN is not set.'; fi

  sync:
    needs: token
    if: needs.token.outputs.is-set == 'true'
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # This needs "packageManager" in package.json. With npm, drop it: install with `npm ci`,
      # and write `npx story-context sync` for `pnpm context:sync`, and so on.
      - uses: pnpm/action-setup@v6
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: pnpm install --frozen-lockfile

      - name: Restore the output folder
        uses: actions/cache/restore@v5
        with:
          path: translations-context
          key: translation-context-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: translation-context-

      # Drop this step if your source strings reach Crowdin in another way.
      - name: Upload the source strings
        if: env.UPLOADS == 'true'
        uses: crowdin/github-action@v2
        with:
          upload_sources: true
          upload_translations: false
          download_translations: false
          crowdin_branch_name: ${{ env.SOURCES_BRANCH }}
        env:
          CROWDIN_PROJECT_ID: ${{ secrets.CROWDIN_PROJECT_ID }}
          CROWDIN_PERSONAL_TOKEN: ${{ secrets.CROWDIN_PERSONAL_TOKEN }}

      # The runner's own Chrome takes the pictures.
      - if: env.UPLOADS != 'true'
        run: pnpm context:shoot
      - if: env.UPLOADS == 'true'
        run: pnpm context:sync
        env:
          CROWDIN_PROJECT_ID: ${{ secrets.CROWDIN_PROJECT_ID }}
          CROWDIN_PERSONAL_TOKEN: ${{ secrets.CROWDIN_PERSONAL_TOKEN }}

      - name: Save the output folder, even if a story failed
        if: always()
        uses: actions/cache/save@v5
        with:
          path: translations-context
          key: translation-context-${{ github.run_id }}-${{ github.run_attempt }}

      - name: Publish the gallery
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: gallery
          path: translations-context
          overwrite: true

      - name: Write the summary
        if: ${{ !cancelled() }}
        run: pnpm --silent context:report --markdown >> "$GITHUB_STEP_SUMMARY"
