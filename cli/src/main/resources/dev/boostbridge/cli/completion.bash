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
  if type compopt >/dev/null 2>&1; then
    [[ ${#COMPREPLY[@]} -eq 1 && ${COMPREPLY[0]} == *[/=#] ]] || compopt +o nospace
  elif [[ ${#COMPREPLY[@]} -eq 1 && ${COMPREPLY[0]} != *[/=#] ]]; then
    # The bash of macOS has no compopt, so the space after a whole word is part of the answer.
    COMPREPLY[0]+=' '
  fi
}
complete -o default -o nospace -F _boost_test boost-test
