# fish completion for my_tool
function __my_tool_complete
    set -l words (commandline -opc)
    set -l raw (commandline -ct)
    set -l typed
    # The word unescapes only once a quote that is still open has been closed.
    for closing in '' '"' "'"
        set typed (string unescape -- "$raw$closing"); and break
    end
    set -l program 'my-tool'
    string match -q -- '*/*' $words[1]; and test -x $words[1]; and set program $words[1]
    set -e words[1]
    type -q $program; or return
    set -l reply ($program --completion-request 1 fish $words "$typed" 2>/dev/null </dev/null)
    switch "$reply[1]"
        case files
            # For a command that it knows nothing of, fish offers paths.
            complete -C "__my_tool_paths $raw"
        case directories
            complete -C "__my_tool_paths $raw" | string match -r '^[^\t]*/(?:\t.*)?$'
    end
    string join -- \n $reply[2..-1]
end
complete -c 'my-tool' -e
complete -c 'my-tool' -f -a '(__my_tool_complete)'
