#compdef boost-test
_boost-test() {
  local -a candidates
  candidates=(${(f)"$(${words[1]} __complete "${(@Q)words[2,CURRENT]}" 2>/dev/null)"})
  compadd -S '' -- ${(M)candidates:#*[/=\#]}
  compadd -- ${candidates:#*[/=\#]}
  (( $#candidates )) || _files
}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _boost-test "$@"; else compdef _boost-test boost-test; fi
