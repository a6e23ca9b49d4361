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
      - uses: actions/checkout@v4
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
          - image: makarius/isabelle:Isabelle2025
            afp: isabelle-prover/mirror-afp-2025
          - image: coqorg/coq:8.16
          - image: rocq/rocq-prover:latest
    container:
      image: ${{ matrix.image }}
      options: --user root
    defaults:
      run:
        shell: bash
    steps:
      - name: Install a linker, and put the image's prover on PATH
        run: |
          apt-get update -qq
          apt-get install -qq -y --no-install-recommends build-essential ca-certificates curl git
          printf '%s\n' /home/*/Isabelle/bin /home/*/.opam/*/bin >> "$GITHUB_PATH"
      - uses: actions/checkout@v4
      - uses: actions/checkout@v4
        if: matrix.afp
        with:
          repository: ${{ matrix.afp }}
          sparse-checkout: thys/Decl_Sem_Fun_PL
          path: .afp
      - uses: actions/cache@v4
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
      # A test that lacks its prover is skipped, so this makes sure that the prover is found.
      - run: cargo run --locked -- examples/fact.lam --check ${{ matrix.afp && '--isabelle' || '--coq' }}
      - run: bash tests/run
