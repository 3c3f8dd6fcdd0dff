# Tests every change, and publishes main to GitHub Pages.
# Under the repository's Settings, Pages, set the source to "GitHub Actions".
name: Test and publish

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # The Web Serial tests need namespaces of their own, and Debian's Chromium.
    container:
      image: rust:1-bookworm
      options: --privileged
    env:
      METERLENS_CACHE: /tmp/meterlens
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: actions/cache@v4
        with:
          path: /tmp/meterlens
          key: build-${{ hashFiles('Cargo.lock', 'tests/e2e/package-lock.json', 'scripts/lib/*') }}
      - run: rustup component add clippy rustfmt
      - run: .ci/run
      - uses: actions/upload-pages-artifact@v3
        with:
          path: dist

  publish:
    if: github.event_name == 'push'
    needs: test
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
