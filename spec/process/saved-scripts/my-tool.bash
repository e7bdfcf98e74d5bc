# bash completion for my_tool
_my_tool_complete() {
  local program='my-tool' directive= reply
  [[ $1 == */* && -x $1 ]] && program=$1
  COMPREPLY=()
  while IFS= read -r reply; do
    if [[ -z $directive ]]; then directive=$reply; else COMPREPLY+=("$reply"); fi
  done <<< "$("$program" --completion-request 1 bash "${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null </dev/null)"
  if type compopt >/dev/null 2>&1; then
    case $directive in
      files) compopt -o default ;;
      directories) compopt -o dirnames ;;
      partial) compopt -o nospace ;;
    esac
  elif [[ $directive == values && ${#COMPREPLY[@]} -eq 1 ]]; then
    COMPREPLY[0]+=' '
  fi
  return 0
}
if type compopt >/dev/null 2>&1; then
  complete -F _my_tool_complete -- 'my-tool'
else
  complete -o default -o nospace -F _my_tool_complete -- 'my-tool'
fi
