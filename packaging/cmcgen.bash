# shellcheck shell=bash
# Completion for cmcgen. Commands and options are read from its --help, so they cannot fall out of step.

_cmcgen() {
    local program=${1/#\~/$HOME} current=$2 previous=$3 words help
    if ((COMP_CWORD == 1)); then
        words="--help --version $("$program" --help | awk '/^Examples:/ { exit } /^  [a-z]/ { print $1 }')"
    else
        help=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null)
        if [[ $previous == --lang ]]; then
            words=$(grep -E '^ +--lang ' <<<"$help" | grep -oE '\b([a-z]{2}-[A-Z]{2}|en)\b')
        elif [[ $current == -* ]]; then
            words=$(sed -nE 's/^ +(-., )?(--[a-z-]+).*/\2/p' <<<"$help")
        fi
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

# With no word to offer, the shell completes a file's name.
complete -o default -F _cmcgen cmcgen
