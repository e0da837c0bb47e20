# For the checks beside this file.
fail() {
  printf '%s\n' "$1" >&2
  exit 1
}

expect() {
  [ "$2" = "$3" ] || fail "$(printf '%s: expected\n%s\nbut got\n%s' "$1" "$3" "$2")"
}
