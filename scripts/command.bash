# shellcheck shell=bash
# Sourced, after packages.bash, by the scripts that lay out the command.

readonly jar=$PWD/cli/target/boost-test.jar class_list=$PWD/cli/target/classes.list
readonly training=$PWD/cli/target/training
readonly modules=java.base,java.xml,java.compiler

# train JAVA JAR OPTION...: makes ordinary runs in that JVM.
train() {
  # A run compares files only where git answers. Without git, the folder still ends the search for a project.
  git init -q "$training" 2>/dev/null || mkdir -p "$training/.git"
  cp -Rp samples/quick-start/{CMakeLists.txt,pom.xml,src,tests} "$training"
  LC_ALL=C.UTF-8 XDG_CACHE_HOME=$training/target "$1" "${@:3}" -cp "$2" dev.boostbridge.cli.Training "$training" >"$training.log" 2>&1 ||
    { cat "$training.log" >&2 && exit 1; }
}

# lay_out_library PREFIX: the jar, and the list of the classes that a launcher is to archive.
lay_out_library() {
  install_bridge
  if [[ ! $class_list -nt $jar ]]; then
    train java "$jar" "-XX:DumpLoadedClassList=$class_list.numbered"
    sed 's/ id: .*//' "$class_list.numbered" >"$class_list"
  fi
  mkdir -p "$1"/{bin,lib/boost-test}
  rm -f "$1"/lib/boost-test/{boost-test.jar,classes.*}
  cp "$jar" "$class_list" "$1/lib/boost-test"
}

# lay_out_command PREFIX: all but a runtime, for Linux and macOS.
lay_out_command() {
  local resources=cli/src/main/resources/dev/boostbridge/cli
  lay_out_library "$1"
  mkdir -p "$1"/share/{bash-completion/completions,zsh/site-functions,man/man1}
  cp cli/src/main/sh/boost-test "$1/bin"
  cp $resources/completion.bash "$1/share/bash-completion/completions/boost-test"
  cp $resources/completion.zsh "$1/share/zsh/site-functions/_boost-test"
  java -cp "$jar" dev.boostbridge.cli.ManPage "$(release_date)" >"$1/share/man/man1/boost-test.1"
}

# lay_out_documents PREFIX
lay_out_documents() {
  local documents=$1/share/doc/boost-test texts=cli/target/texts name
  mkdir -p "$documents" $texts
  cp -R README.md CHANGELOG.md CONTRIBUTING.md docs "$documents"
  cp cli/src/package/NOTICES "$documents"
  for name in $(jar -tf "$jar" | grep -E '^META-INF/[^/]*(LICENSE|NOTICE)'); do
    printf '\n\n==== %s, from the libraries'\'' jars ====\n\n' "${name#*/}"
    (cd $texts && jar -xf "$jar" "$name" && cat "$name")
  done >>"$documents/NOTICES"
}

# link_runtime JLINK PREFIX OPTION...
link_runtime() {
  "$1" --add-modules $modules --strip-java-debug-attributes --no-header-files --no-man-pages "${@:3}" --output "$2/lib/boost-test/runtime"
}
