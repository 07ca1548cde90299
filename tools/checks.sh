# shellcheck shell=bash
# The checks of ./run test, one function each. Sourced by ./run.

CHECKS=(lint native wasm tidy package browser)
PATH=$PWD/node_modules/.bin:$PATH

cpp_files() { find core web tests -name '*.[ch]pp' -print0; }

format_sources() {
  cpp_files | xargs -0 clang-format -i
  prettier --log-level warn --write .
}

check_lint() {
  cpp_files | xargs -0 clang-format --dry-run --Werror
  shellcheck --external-sources --check-sourced run .ci/run
  prettier --log-level warn --check .
  tsc
  depcruise --config tools/imports.js web/host
  eslint --max-warnings 0 .
}

check_native() {
  configure native
  cmake --build --preset native
  ctest --preset native
}

check_wasm() {
  configure web
  cmake --build --preset web-tests
  ctest --preset web
}

check_tidy() {
  configure web
  cmake --build --preset web --target embedded
  tsx tools/tidy.ts
}

node_tests() { tsx --test --test-concurrency=1 --test-reporter=spec "$@"; }

check_package() {
  build
  node_tests tests/package/*.test.*
}

check_browser() {
  build
  node_tests tests/browser/*.test.*
}

# Only on request, since WebKit is a large install.
check_webkit() {
  install_packages WebKitWebDriver:webkit2gtk-driver
  build
  node_tests tests/webkit/*.test.*
}

run_checks() {
  [ $# -gt 0 ] || set -- "${CHECKS[@]}"
  local name started
  for name in "$@"; do
    [[ " ${CHECKS[*]} webkit " == *" $name "* ]] || fail "No check is called '$name'. There are: ${CHECKS[*]} webkit"
  done
  for name in "$@"; do
    say "Check: $name"
    started=$SECONDS
    "check_$name"
    say "Passed: $name, in $((SECONDS - started)) s"
  done
}
