# shellcheck shell=bash
# Completion for the planarize toolkit. Each program has a link to this file, which asks its
# --help for the flags and their choices. Anything else completes as a file name.

_planarize() {
	local word=$2 flag=$3 words=

	[[ $word == = ]] && word=
	[[ $flag == = ]] && flag=${COMP_WORDS[COMP_CWORD - 2]}
	if [[ $word == -* ]]; then
		words=$("$1" --help 2>/dev/null | sed -nE 's/^ +(-., )?(--[a-z0-9-]+=?).*/\2/p')
	elif [[ $flag == --heuristic ]]; then
		words='best {mim,ccm,{fix,var,multi}-{none,all,inc}}{,-srm}'
	elif [[ $flag =~ ^--[a-z-]+$ ]]; then
		# The choices are on lines of their own, under the flag's.
		words=$("$1" --help 2>/dev/null | sed -n "/ $flag=/,/^  -/p" |
			grep -xE ' +(\S+, )*\S+' | tr -d ,)
	fi
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
	if [[ ${COMPREPLY[0]-} == *= ]]; then
		compopt -o nospace 2>/dev/null
	fi
	return 0
}

complete -o bashdefault -o default -F _planarize "${BASH_SOURCE[0]##*/}"
