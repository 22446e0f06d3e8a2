# shellcheck shell=bash
_boost_test() {
  local words candidate typed shown
  # Bash's own words are split at = and @, so the line is split anew. Without -r, a backslash escapes as in the shell.
  # shellcheck disable=SC2162
  read -a words <<<"${COMP_LINE:0:COMP_POINT}."
  words[${#words[@]} - 1]=${words[${#words[@]} - 1]%.}
  typed=${words[${#words[@]} - 1]}
  shown=${typed%"${2//\\/}"}
  COMPREPLY=()
  while IFS= read -r candidate; do
    printf -v candidate %q "${candidate#"$shown"}"
    COMPREPLY+=("$candidate")
  done < <("$1" __complete "${words[@]:1}" 2>/dev/null)
  if [[ ${#COMPREPLY[@]} -eq 1 && ${COMPREPLY[0]} == *[/=#] ]]; then compopt -o nospace; fi
}
complete -o default -F _boost_test boost-test
