# Completion for puzzlekit. Where this offers nothing, the shell offers file names.
if [ -n "${ZSH_VERSION-}" ]; then
  (( ${+functions[compdef]} )) || { autoload -U +X compinit && compinit; }
  autoload -U +X bashcompinit && bashcompinit
fi

_puzzlekit() {
  local current="${COMP_WORDS[COMP_CWORD]}" option="${COMP_WORDS[COMP_CWORD - 1]}"
  local command='' words='' prefix='' word i
  # bash cuts --to=puz into three words.
  if [ "$current" = = ]; then
    current=''
  elif [ "$option" = = ]; then
    option="${COMP_WORDS[COMP_CWORD - 2]}"
  fi
  for ((i = 1; i < COMP_CWORD; i++)); do
    word="${COMP_WORDS[i]}"
    case " @COMMANDS@ " in *" $word "*) command="${command:-$word}" ;; esac
  done

  case "$option" in
    --to)
      words='@WRITTEN@'
      prefix="${current%"${current##*,}"}"
      ;;
    --format) words='@WRITTEN@ @READ@' ;;
    --from) words='@READ@' ;;
    --keep) words='first best' ;;
    --option)
      words='@FORMAT_OPTIONS@'
      compopt -o nospace 2>/dev/null
      ;;
    --plugin-path) ;;
    *) _puzzlekit_words ;;
  esac
  COMPREPLY=()
  for word in $(compgen -W "$words" -- "${current#"$prefix"}"); do
    COMPREPLY+=("$prefix$word")
  done
}

_puzzlekit_words() {
  if [ "${current#-}" = "$current" ]; then
    [ -n "$command" ] || words='@COMMANDS@ help'
    return
  fi
  case "$command" in
    # @OPTIONS_BY_COMMAND@
    *) words='@GLOBAL_OPTIONS@' ;;
  esac
}

complete -o default -F _puzzlekit puzzlekit
