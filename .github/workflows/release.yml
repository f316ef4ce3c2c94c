# Builds the executable with the real `deno compile`, tests that very file, and attaches it to the release of a tag.
name: release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: write

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - run: sudo apt-get update -qq && sudo apt-get install -y -qq gfortran
      - run: deno install --frozen
      - run: deno task compile --native
      - run: deno task test:executable
      - if: startsWith(github.ref, 'refs/tags/')
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          cd dist
          sha256sum rinst > rinst.sha256
          gh release create "$GITHUB_REF_NAME" --generate-notes rinst rinst.sha256
