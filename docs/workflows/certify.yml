# Copy to .github/workflows/, and set the repository variable CERTIFY_GIT to certify's git URL.
# The programs are in programs/, and their certificates are committed in certs/.
name: Certificates

on: [push, pull_request]

permissions:
  contents: read

jobs:
  certify:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        include:
          # Keep the versions that your readers use. Each Isabelle needs its own AFP release.
          - { prover: isabelle, image: "makarius/isabelle:Isabelle2025", afp: "2025" }
          - { prover: isabelle, image: "makarius/isabelle:Isabelle2025-2", afp: "2025-2" }
          - { prover: isabelle, image: "makarius/isabelle:Isabelle2026", afp: "2026" }
          - { prover: coq, image: "coqorg/coq:8.16" }
          - { prover: coq, image: "rocq/rocq-prover:9.2" }
    container:
      image: ${{ matrix.image }}
      options: --user root
    env:
      AFP: .afp
      CERTIFY_GIT: ${{ vars.CERTIFY_GIT }}
      PROVER: ${{ matrix.prover }}
    steps:
      - name: Install a linker, and put the image's prover on PATH
        run: |
          apt-get update -qq
          apt-get install -qq -y --no-install-recommends build-essential ca-certificates curl git
          printf '%s\n' /home/*/Isabelle/bin /home/*/.opam/*/bin >> "$GITHUB_PATH"
      - uses: actions/checkout@v7
      - uses: actions/checkout@v7
        if: matrix.prover == 'isabelle'
        with:
          repository: isabelle-prover/mirror-afp-${{ matrix.afp }}
          sparse-checkout: thys/Decl_Sem_Fun_PL
          path: .afp
      - uses: actions/cache@v6
        with:
          path: |
            ~/.isabelle
            ~/.cache/certify
          key: certify-${{ matrix.image }}-${{ hashFiles('certs/**') }}
          restore-keys: certify-${{ matrix.image }}-
      - uses: dtolnay/rust-toolchain@stable
      - run: cargo install --locked --git "$CERTIFY_GIT" certify
      - name: The committed certificates are current
        run: certify programs "--$PROVER" --diff
      - name: The prover accepts them
        run: certify programs "--$PROVER" --check
