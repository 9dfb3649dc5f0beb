# Completion for sordino-cli. It asks the program for its commands, flags and methods, so it cannot go stale.
# shellcheck shell=bash

_sordino_cli_words() {
    local program=${COMP_WORDS[0]} current=${COMP_WORDS[COMP_CWORD]} method=auto index
    for ((index = 2; index < COMP_CWORD; index++)); do
        [[ ${COMP_WORDS[index - 1]} == --method ]] && method=${COMP_WORDS[index]}
    done
    case ${COMP_WORDS[COMP_CWORD - 1]} in
    --method | --methods) "$program" methods | sed -nE 's/^([a-z-]+):.*/\1/p' ;;
    --stage) "$program" stages | sed -nE 's/^([a-z-]+):.*/\1/p' ;;
    --set) "$program" methods | awk -v id="$method:" '/^[a-z]/ { on = $1 == id } on && sub(/=.*/, "=", $1) { print $1 }' ;;
    --preset | --delete) "$program" presets | sed -E 's/: [^:]*$//' ;;
    --format) printf '%s\n' pcm16 pcm24 pcm32 float ;;
    --type) printf '%s\n' same wav flac aiff ogg opus mp3 m4a mp4 mov mkv webm ;;
    --for) printf '%s\n' podcast video acx broadcast cd ;;
    --split) printf '%s\n' markers gaps microphones ;;
    --dehum) printf '%s\n' auto 50 60 ;;
    --loudness) printf '%s\n' -14 -16 -23 ;;
    *)
        if [[ $current == -* ]]; then
            "$program" "${COMP_WORDS[@]:1:COMP_CWORD > 1}" --help | sed -nE 's/^  (-[a-z],)?(--[a-z-]+).*/\2/p'
        elif ((COMP_CWORD == 1)); then
            "$program" --help | sed -nE 's/^  ([a-z]+) .*/\1/p'
        fi
        ;;
    esac
}

_sordino_cli() {
    local word
    COMPREPLY=()
    # Not compgen, which would expand a preset's name as if it were code.
    while IFS= read -r word; do
        [[ $word == "${COMP_WORDS[COMP_CWORD]}"* ]] && printf -v word %q "$word" && COMPREPLY+=("$word")
    done < <(_sordino_cli_words 2>/dev/null)
    [[ ${COMPREPLY[0]-} == *= ]] && compopt -o nospace 2>/dev/null
    return 0
}

complete -o default -F _sordino_cli sordino-cli
