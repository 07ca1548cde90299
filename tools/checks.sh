# shellcheck shell=bash
# The checks of ./run test, one function each. Sourced by ./run.

CHECKS=(lint native wasm tidy package browser)
# These need a large install, so they run only when they are named.
ON_REQUEST=(cameras git libraries scorm sites webkit)
# These leave build/web and dist/ alone, so they can run beside the others.
INDEPENDENT=(lint native)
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

# Two files at a time: one alone waits for the browser or the disk half of its time.
node_tests() { tsx --test --test-concurrency="${TEST_FILES_AT_ONCE:-2}" --test-reporter=spec "$@"; }

check_package() {
  build
  node_tests tests/package/*.test.*
}

check_browser() {
  build
  node_tests tests/browser/*.test.*
}

check_cameras() {
  install_packages blender:blender colmap:colmap python3-opencv
  build
  node_tests tests/tools/*.test.*
}

check_git() { node_tests tests/git/*.test.*; }

check_scorm() {
  install_packages xmllint:libxml2-utils
  build
  node_tests tests/scorm/*.test.*
}

check_libraries() {
  install_packages libcglm-dev qtbase5-dev pkg-config:pkg-config mcs:mono-mcs libopentk1.1-cil \
    libmono-system-numerics4.0-cil python3-pyrr
  mkdir -p build/libraries
  npm install --prefix build/libraries --no-save --ignore-scripts babylonjs@9.35.0
  configure native
  cmake --build --preset native --target exported_code
  node_tests tests/libraries/*.test.*
}

check_webkit() {
  install_packages WebKitWebDriver:webkit2gtk-driver
  build
  node_tests tests/webkit/*.test.*
}

check_sites() {
  install_packages mkdocs:mkdocs
  mkdir -p build/sites
  cp .npmrc tests/sites/package*.json build/sites
  npm ci --prefix build/sites --ignore-scripts --include=dev
  build
  node_tests tests/sites/*.test.*
}

run_in_turn() {
  local name started
  for name in "$@"; do
    say "Check: $name"
    started=$SECONDS
    "check_$name"
    say "Passed: $name, in $((SECONDS - started)) s"
  done
}

# Linkers, linters and test programs use one core each, so the checks run in two lanes. Those that
# start a browser come last, and have the machine to themselves.
run_checks() {
  [ $# -gt 0 ] || set -- "${CHECKS[@]}"
  local name aside=() main=() last=()
  for name in "$@"; do
    [[ " ${CHECKS[*]} ${ON_REQUEST[*]} " == *" $name "* ]] ||
      fail "No check is called '$name'. There are: ${CHECKS[*]} ${ON_REQUEST[*]}"
    if [[ " ${INDEPENDENT[*]} " == *" $name "* ]]; then
      aside+=("$name")
    elif [[ " browser ${ON_REQUEST[*]} " == *" $name "* ]]; then
      last+=("$name")
    else
      main+=("$name")
    fi
  done
  if [[ ${#aside[@]} -gt 0 && ${#main[@]} -gt 0 ]]; then
    run_in_two_lanes "${aside[*]}" "${main[*]}"
  else
    run_in_turn ${aside[@]+"${aside[@]}"} ${main[@]+"${main[@]}"}
  fi
  run_in_turn ${last[@]+"${last[@]}"}
}

# Each argument is a list of checks. The first lane's output is held back until both have ended.
# Both are background jobs, since inside `a || b` the shell would not stop at a failing command.
run_in_two_lanes() (
  mkdir -p build
  # Job control gives each lane a process group, so that Ctrl+C can be passed on to all of it.
  set -m
  # shellcheck disable=SC2086 # the lists are split on purpose
  run_in_turn $1 </dev/null >build/checks-aside.log 2>&1 &
  aside_job=$!
  # shellcheck disable=SC2086
  run_in_turn $2 </dev/null &
  main_job=$!
  set +m
  trap 'kill -- -$aside_job -$main_job 2>/dev/null; exit 130' INT TERM
  failed=""
  wait $main_job || failed="$2"
  wait $aside_job || failed="$failed $1"
  cat build/checks-aside.log
  [ -z "$failed" ] || fail "A check failed among: $failed. Its output is above."
)
