# Publishes the site, its rules and the checker element. See docs/manual/publishing.md.
# It needs one setting: under Settings, Pages, set Source to GitHub Actions.
name: Site

on:
  push:
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

jobs:
  publish:
    if: github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    concurrency: pages
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - id: pages
        uses: actions/configure-pages@v5
      - run: pip install .
      - name: Try the examples in local/
        run: if [ -d local ]; then marc-profiles lint --profiles local; fi
      - name: Build, with local/ and library.yml where the repository has them
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}/
        run: |
          set -- --out site --site-url "$SITE_URL"
          if [ -d local ]; then set -- "$@" --profiles local; fi
          if [ -f library.yml ]; then set -- "$@" --config library.yml; fi
          marc-profiles build "$@"
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site
      - id: deployment
        uses: actions/deploy-pages@v4
