#!/bin/sh
# A sample installer. It installs nothing: it only says what it would have picked.
set -eu

# All the work is in a function that the last line calls, so a download that is cut short runs none of it.
main() {
  echo "Hello from get-installer!"
  echo "A real installer would now fetch the build for $(uname -s) on $(uname -m)."
}

main "$@"
