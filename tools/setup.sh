# shellcheck shell=bash
# Installs what a build or a test run needs. Sourced by ./run.

say() { printf '\033[1m%s\033[0m\n' "$*" >&2; }
fail() { say "$*"; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }
on_debian_12() { grep -qsx 'ID=debian' /etc/os-release && grep -qsx 'VERSION_ID="12"' /etc/os-release; }

as_root() {
  if [ "$(id -u)" -eq 0 ]; then
    "$@"
  elif have sudo; then
    sudo "$@"
  else
    fail "This needs root, and sudo is missing. As root, run: $*"
  fi
}

# Each need is a Debian package, or "command:package" where that command from any source will do.
BUILD_NEEDS=(cmake:cmake ninja:ninja-build node:nodejs npm:npm emcc:emscripten xz:xz-utils)
TEST_NEEDS=(g++:g++ git:git clang-format:clang-format clang-tidy:clang-tidy shellcheck:shellcheck
  chromium:chromium firefox-esr:firefox-esr xvfb-run:xvfb xauth:xauth
  libosmesa6-dev libglu1-mesa-dev libgl1-mesa-dri libegl1 libgles2 python3-numpy)

is_met() {
  case $1 in
    chromium:*) have "${CHROMIUM:-chromium}" || have chromium-browser || have google-chrome ;;
    firefox-esr:*) have "${FIREFOX:-firefox-esr}" || have firefox ;;
    *:*) have "${1%%:*}" ;;
    # Other systems name libraries differently; there, CMake and the tests say which is missing.
    *) ! on_debian_12 || dpkg-query -W -f '${Status}' "$1" 2>/dev/null | grep -q 'ok installed' ;;
  esac
}

install_packages() {
  local need missing=()
  for need in "$@"; do is_met "$need" || missing+=("${need##*:}"); done
  [ ${#missing[@]} -gt 0 ] || return 0
  on_debian_12 || fail "Please install these (Debian's names for them), then run this again: ${missing[*]}"
  say "Installing with apt: ${missing[*]}"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

install_node_modules() {
  [ node_modules/.package-lock.json -nt package-lock.json ] && return
  say "Installing the npm packages of package-lock.json into node_modules/"
  npm ci --ignore-scripts --include=dev --global=false
}

LIBRARY_CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/frustum-lab
# name, version in Debian 13, SHA-256 of the tarball. tools/cmake/libraries.cmake pins the same tags.
LIBRARIES=(
  "imgui 1.90.1+ds ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c"
  "catch2 3.7.1 c991b247a1a0d7bb9c39aa35faf0fe9e19764213f28ffba3109388e62ee0269c"
  "glm 0.9.9.8+ds 0e678af38374a9d49dbd19f206bbc31564ddcd91449fe48ea8967a51ab3ccd69"
  "yyjson 0.10.0+ds ae6fde69a193e10afab426ef13f113d6903446405f9db9ee98bfb572bd6c961a"
  "libyaml 0.2.5 fa240dbf262be053f3898006d502d514936c818e422afdcf33921c63bed9bf2e"
  "pugixml 1.14 610f98375424b5614754a6f34a491adbddaaec074e9044577d965160ec103d2e"
  "tinyobjloader 2.0.0~rc13+dfsg 831aac20686b749a0a2250b4b6df5dc2e0e84badd66a9e8eaaae664286c0fe3f"
  "meshoptimizer 0.22+dfsg eafe61c2e8840874cb9204f19fc9553d93221f722182ce79c0a1f8d960292470"
)

# Downloads a source package of Debian 13 through a private list, which leaves apt's set-up alone.
fetch_library() (
  name=$1 version=$2 checksum=$3
  say "Fetching the source of $name $version into $LIBRARY_CACHE"
  apt=$LIBRARY_CACHE/apt
  options=(-qq -o "Dir::Etc::SourceList=$apt/sources.list" -o Dir::Etc::SourceParts=/dev/null
    -o "Dir::State::Lists=$apt/lists" -o "Dir::Cache=$apt/cache" -o "APT::Sandbox::User=$(id -un)")
  mkdir -p "$apt/lists/partial" "$apt/cache"
  cd "$apt" || exit
  # shellcheck disable=SC2016 # apt expands these fields
  mirror=$(apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' |
    awk '$1 == "bookworm" && !found { print $2; found = 1 }')
  [ -n "$mirror" ] || fail "apt lists no mirror for Debian 12 (bookworm), so $name cannot be fetched."
  echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror trixie main" >sources.list
  apt-get "${options[@]}" update
  apt-get "${options[@]}" source --download-only --tar-only "$name"
  tarball=$(echo "${name}_$version".orig.tar.*z)
  echo "$checksum  $tarball" | sha256sum --check --quiet
  mkdir -p "$name"
  tar -xf "$tarball" -C "$name" --strip-components=1
  mv "$name" "$LIBRARY_CACHE/$name-$version"
)

# CMake looks in the cache. Away from Debian it stays empty, and FetchContent clones the upstream tags.
provide_libraries() {
  on_debian_12 || return 0
  local library name version checksum
  for library in "${LIBRARIES[@]}"; do
    read -r name version checksum <<<"$library"
    [ -d "$LIBRARY_CACHE/$name-$version" ] || fetch_library "$name" "$version" "$checksum"
  done
}
