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

# Apple's compiler does not search Homebrew's folder, though CMake does.
has_boost_test() {
  local homebrew
  homebrew=$(brew --prefix 2>/dev/null) || homebrew=/usr/local
  echo '#include <boost/test/unit_test.hpp>' | c++ -x c++ -I"$homebrew/include" -E - >/dev/null 2>&1
}

# Homebrew's Maven brings a JDK that is not on the PATH. The java there is Apple's stub, which only says to install one.
find_working_java() {
  java -version >/dev/null 2>&1 && return
  JAVA_HOME=$(mvn -B --version | sed -n 's/^Java version: .*, runtime: //p') || true
  if [[ -z $JAVA_HOME || ! -x $JAVA_HOME/bin/java ]]; then
    echo "Neither the PATH nor Maven has a Java that starts. Install a JDK, 17 or later." >&2
    exit 1
  fi
  export JAVA_HOME PATH=$JAVA_HOME/bin:$PATH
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

# require_from_conda NAME [--platform=win-64] PACKAGE...: unpacks conda-forge's packages into .tools/NAME.
require_from_conda() {
  local home=$tools/$1
  [[ -d $home ]] && return
  if ! command -v micromamba >/dev/null; then
    echo "The full matrix and the packages take ${*:2} from conda-forge. Install micromamba for them." \
      "scripts/test without \"all\", scripts/install and scripts/archive do not need it." >&2
    exit 1
  fi
  echo "Installing ${*:2}" >&2
  CONDA_OVERRIDE_WIN=10 micromamba create --quiet --yes --prefix "$home" --override-channels --channel conda-forge "${@:2}" \
    >/dev/null || { rm -rf "$home" && exit 1; }
}

# Sets windows_jdk. It is 17, since later ones die under Debian's wine when Maven lists the network interfaces.
require_windows_jdk() {
  require_from_conda windows-jdk --platform=win-64 openjdk=17
  # shellcheck disable=SC2034 # The callers read it.
  windows_jdk=$tools/windows-jdk/Library/lib/jvm
}

# fetch_artifact COORDINATES FOLDER
fetch_artifact() {
  mvn -B -q -N org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy "-Dartifact=$1" "-DoutputDirectory=$2" >&2
}

# fetch_maven NAME VERSION: unpacks it into .tools/NAME.
fetch_maven() {
  [[ -x $tools/$1/bin/mvn ]] && return
  fetch_artifact "org.apache.maven:apache-maven:$2:tar.gz:bin" "$tools/$1"
  tar -xzf "$tools/$1"/*.tar.gz -C "$tools/$1" --strip-components=1
}

require_basics() {
  require javac=default-jdk-headless mvn=maven c++=g++ make=make cmake=cmake libboost-test-dev
  find_working_java
}

project_version() {
  sed -n 's:^  <version>\(.*\)</version>:\1:p' pom.xml
}

release_date() {
  sed -n 's:.*outputTimestamp>\([-0-9]*\)T.*:\1:p' pom.xml
}

# Makes vscode/target/boost-test.vsix, and puts a Node that is new enough on the PATH: code-server brings one.
build_extension() {
  local version
  version=$(project_version)
  require_from_conda code code-server=4.114
  export PATH=$tools/code/bin:$PATH
  (
    cd vscode || exit
    [[ node_modules -nt package-lock.json ]] || npm ci --silent
    npm run --silent package -- --no-update-package-json "$version" >/dev/null
  )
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
