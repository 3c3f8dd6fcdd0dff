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
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    # The Web Serial tests need namespaces of their own, and Debian's Chromium.
    container:
      image: rust:1.95.0-bookworm
      options: --privileged
    env:
      METERLENS_CACHE: /tmp/meterlens
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - uses: actions/cache@v5
        with:
          path: /tmp/meterlens
          key: build-rust-1.95.0-${{ hashFiles('Cargo.lock', 'tests/e2e/package-lock.json', 'scripts/lib/*') }}
      - run: rustup component add clippy rustfmt
      - run: .ci/run
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  publish:
    if: github.event_name == 'push'
    needs: test
    runs-on: ubuntu-24.04
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
