name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  checks:
    name: Format, lints and tests
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          # The API is compared with that of the released commit.
          fetch-depth: 0
      - uses: dtolnay/rust-toolchain@stable
        with:
          components: clippy, rustfmt
      - uses: Swatinem/rust-cache@v2
      - run: bash .ci/run

  provers:
    name: Tests in ${{ matrix.image }}
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        include:
          - { prover: isabelle, image: "makarius/isabelle:Isabelle2025", afp: "2025" }
          - { prover: isabelle, image: "makarius/isabelle:Isabelle2025-2", afp: "2025-2" }
          - { prover: isabelle, image: "makarius/isabelle:Isabelle2026", afp: "2026" }
          - { prover: coq, image: "coqorg/coq:8.16" }
          - { prover: coq, image: "rocq/rocq-prover:9.2" }
    container:
      image: ${{ matrix.image }}
      options: --user root
    env:
      # A test that lacks this prover fails, where it would otherwise be skipped.
      CERTIFY_REQUIRE: ${{ matrix.prover }}
    defaults:
      run:
        shell: bash
    steps:
      - name: Install a linker, and put the image's prover on PATH
        run: |
          apt-get update -qq
          apt-get install -qq -y --no-install-recommends build-essential ca-certificates curl git
          printf '%s\n' /home/*/Isabelle/bin /home/*/.opam/*/bin >> "$GITHUB_PATH"
      - uses: actions/checkout@v7
      - uses: actions/checkout@v7
        if: matrix.afp
        with:
          repository: isabelle-prover/mirror-afp-${{ matrix.afp }}
          sparse-checkout: thys/Decl_Sem_Fun_PL
          path: .afp
      - uses: actions/cache@v6
        if: matrix.afp
        with:
          path: ~/.isabelle
          key: heaps-${{ matrix.image }}-${{ hashFiles('isabelle/**') }}
      - name: Register the AFP
        if: matrix.afp
        run: isabelle components -u "$PWD/.afp/thys/Decl_Sem_Fun_PL"
      - uses: dtolnay/rust-toolchain@stable
      - uses: Swatinem/rust-cache@v2
        with:
          key: ${{ matrix.image }}
      - run: bash tests/run
