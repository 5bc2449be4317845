#!/usr/bin/env bash
# The work of action.yml. The step ends with the gravest exit status of its commands.
# Finite element analyses run once: the later commands find them in the cache.
set -o pipefail

paths=()
while IFS= read -r line; do
	if [ -n "$line" ]; then paths+=("$line"); fi
done <<<"$INPUT_PATH"
policy=(${INPUT_POLICY:+"--policy=$INPUT_POLICY"})
check=(check "${policy[@]}" ${INPUT_SHARD:+"--shard=$INPUT_SHARD"})

status=0
note() { if [ "$1" -gt "$status" ]; then status=$1; fi; }

geocue "${check[@]}" --format=github -- "${paths[@]}"
note $?
if [ -n "$INPUT_SARIF" ]; then
	geocue "${check[@]}" --format=sarif -- "${paths[@]}" >"$INPUT_SARIF"
	note $?
fi
if [ -n "$INPUT_JUNIT" ]; then
	geocue "${check[@]}" --format=junit -- "${paths[@]}" >"$INPUT_JUNIT"
	note $?
fi

comment=$(mktemp "$RUNNER_TEMP/geocue-comment.XXXXXX")
if [ -n "$INPUT_BASE" ]; then
	geocue diff "${policy[@]}" --base="$INPUT_BASE" --format=markdown -- "${paths[@]}" | tee -a "$GITHUB_STEP_SUMMARY" >"$comment"
	note $?
fi
results=$(geocue "${check[@]}" --format=markdown -- "${paths[@]}")
note $?
printf '\n%s\n' "$results" >>"$GITHUB_STEP_SUMMARY"
if [ -z "$INPUT_BASE" ]; then printf '%s\n' "$results" >"$comment"; fi

words=(pass fail)
printf 'status=%s\ncomment=%s\n' "${words[$status]:-error}" "$comment" >>"$GITHUB_OUTPUT"
exit "$status"
