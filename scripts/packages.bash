# shellcheck shell=bash
# Sourced by the other scripts: installs what they need, or says what to install.

shopt -s extglob
readonly tools=$PWD/.tools

as_root() {
  if [[ $EUID -eq 0 ]]; then "$@"; else sudo "$@"; fi
}

has_package() {
  [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$1" 2>/dev/null) == installed ]]
}

has_boost_test() {
  echo '#include <boost/test/unit_test.hpp>' | c++ -x c++ -E - >/dev/null 2>&1
}

# Each argument is a Debian package, or COMMAND=PACKAGE where any such command on the PATH will do.
require() {
  local need missing=()
  for need in "$@"; do
    if [[ $need == *=* ]]; then
      command -v "${need%%=*}" >/dev/null || missing+=("${need#*=}")
    elif command -v dpkg-query >/dev/null; then
      has_package "$need" || missing+=("$need")
    elif [[ $need != libboost-test-dev ]] || ! has_boost_test; then
      missing+=("$need")
    fi
  done
  [[ ${#missing[@]} -eq 0 ]] && return
  if ! command -v apt-get >/dev/null; then
    echo "Install your system's counterparts of these Debian packages, then run this again: ${missing[*]}" >&2
    echo "For the demo on Fedora: dnf install maven gcc-c++ make cmake boost-devel. On macOS: brew install maven cmake boost." >&2
    exit 1
  fi
  echo "Installing ${missing[*]}" >&2
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# require_from_conda NAME PACKAGE...: unpacks conda-forge's packages into .tools/NAME.
require_from_conda() {
  local home=$tools/$1
  [[ -d $home ]] && return
  if ! command -v micromamba >/dev/null; then
    echo "The full matrix takes ${*:2} from conda-forge. Install micromamba, or run scripts/test without \"all\"." >&2
    exit 1
  fi
  echo "Installing ${*:2}" >&2
  micromamba create --quiet --yes --prefix "$home" --override-channels --channel conda-forge "${@:2}" >/dev/null ||
    { rm -rf "$home" && exit 1; }
}

require_basics() {
  require javac=default-jdk-headless mvn=maven c++=g++ make=make cmake=cmake libboost-test-dev
}

project_version() {
  sed -n 's:^  <version>\(.*\)</version>:\1:p' pom.xml
}

# Builds the command, and puts the engine and the plugin into the local Maven repository, unless they are up to date.
install_bridge() {
  local stamp=cli/target/installed
  if [[ ! -f $stamp || -n $(find pom.xml {engine,maven-plugin,cli}/{pom.xml,src/main} -newer "$stamp") ]]; then
    echo "Building the plugin and the command" >&2
    mvn -B -q install -Dmaven.test.skip -pl maven-plugin,cli -am >&2
    touch "$stamp"
  fi
}
