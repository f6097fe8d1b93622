version: "2"
run:
  tests: true
linters:
  enable:
    - copyloopvar
    - errorlint
    - exhaustive
    - gocognit
    - gocritic
    - intrange
    - lll
    - nolintlint
    - revive
    - unconvert
    - unparam
    - usetesting
  settings:
    errcheck:
      exclude-functions:
        # These write to buffers, whose Flush reports any failure.
        - fmt.Fprintf(*bufio.Writer)
        - fmt.Fprintln(*bufio.Writer)
    exhaustive:
      default-signifies-exhaustive: true
    lll:
      line-length: 120
      tab-width: 4
  exclusions:
    rules:
      # Exhaustive tests are nests of loops by nature.
      - path: _test\.go
        linters: [gocognit]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
