#compdef my-tool
_my_tool_complete() {
  local program='my-tool' line
  local -a reply head spaced partial
  local -i missed=1
  [[ $words[1] == */* && -x ${(Q)words[1]} ]] && program=${(Q)words[1]}
  reply=("${(@f)$("$program" --completion-request 1 zsh "${(@)words[2,CURRENT-1]}" "$QIPREFIX$IPREFIX$PREFIX" 2>/dev/null </dev/null)}")
  head=(${=reply[1]})
  [[ $head[2] == <1-> ]] && compset -p $head[2]
  for line in "${(@)reply[2,-1]}"; do
    if [[ $line == +* ]]; then partial+=("${line:1}"); else spaced+=("${line:1}"); fi
  done
  (( $#spaced )) && _describe -t values value spaced && missed=0
  (( $#partial )) && _describe -t values value partial -S '' && missed=0
  case $head[1] in
    files) _files && missed=0 ;;
    directories) _files -/ && missed=0 ;;
  esac
  return missed
}
compdef _my_tool_complete 'my-tool'
# Autoloaded, this file is what the first Tab runs.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  _my_tool_complete "$@"
fi
