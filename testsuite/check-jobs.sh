# Part of check.sh: shares its tests among workers, and prints their results in a fixed order.
#
# Every worker goes through all the parts, and numbers the jobs alike. The first to reach a job runs
# it. Each has a $scratch of its own, so a part may prepare files there for its jobs.
# shellcheck shell=sh disable=SC2154 # variables are shared with check.sh

job=0

claims_next_job() {
    job=$((job + 1))
    log=$CHECK_JOBS/$job/log
    mkdir "$CHECK_JOBS/$job" 2>/dev/null && : >"$log"
}

# Usage: finish_job KIND PASSED FAILED [TITLE]
finish_job() {
    echo "$*" >"$log.result" && mv "$log.result" "$CHECK_JOBS/$job/result"
    echo
}

# Usage: counted KIND TITLE COMMAND...   for a command that ends with its own count
counted() {
    claims_next_job || return 0
    kind=$1 title=$2
    shift 2
    ("$@") >"$scratch/log" 2>&1
    status=$?
    counts=$(tail -n 1 "$scratch/log" | sed -n 's/^\([0-9]*\) passed, \([0-9]*\) failed$/\1 \2/p')
    good=${counts% *} bad=${counts#* }
    if [ $status -ne 0 ] || [ -z "$counts" ]; then
        grep -vE 'PASS$|^%|^$| passed, ' "$scratch/log" | tail -n 40 >"$log"
        [ "${bad:-0}" -gt 0 ] || bad=1
    fi
    finish_job "$kind" "${good:-0}" "$bad" "$title"
}

# Usage: suite TITLE COMMAND...
suite() {
    counted suite "$@"
}

# Usage: sharded COUNT TITLE COMMAND...   a suite of COUNT jobs, which differ in $shard, from 1 to $shards
sharded() {
    shards=$1
    shift
    for shard in $(seq "$shards"); do
        if [ "$shard" -lt "$shards" ]; then counted shard "$@"; else suite "$@"; fi
    done
}

# Usage: single TITLE COMMAND...   for a command that is one test
single() {
    claims_next_job || return 0
    title=$1
    shift
    if ("$@") >"$scratch/log" 2>&1; then
        finish_job single 1 0 "$title"
    else
        tail -n 20 "$scratch/log" >"$log"
        finish_job single 0 1 "$title"
    fi
}

# Usage: remark TEXT
remark() {
    claims_next_job || return 0
    finish_job remark 0 0 "$1"
}

# Usage: work PART...
work() {
    scratch=$(mktemp -d "$CHECK_JOBS/worker.XXXXXX")
    for part; do
        "part_$part"
    done
    claims_next_job || return 0
    finish_job end 0 0
}

# Reads a line from the workers for each job that they finish.
report() {
    job=1 passed=0 failed=0 good=0 bad=0 kind=
    while read -r _; do
        while [ -e "$CHECK_JOBS/$job/result" ]; do
            read -r kind more_good more_bad title <"$CHECK_JOBS/$job/result"
            cat "$CHECK_JOBS/$job/log"
            job=$((job + 1)) good=$((good + more_good)) bad=$((bad + more_bad))
            case $kind in
            shard) continue ;;
            suite) printf '%-58s %5d ok, %d not\n' "$title" $good $bad ;;
            single) printf '%-64s %s\n' "$title" "$([ $bad = 0 ] && echo ok || echo FAILURE)" ;;
            remark) echo "$title" ;;
            esac
            passed=$((passed + good)) failed=$((failed + bad)) good=0 bad=0
        done
    done
    if [ "$kind" != end ]; then
        echo "check.sh: a worker ended without a result for job $job"
        failed=$((failed + 1))
    fi
    echo "$passed passed, $failed failed"
    [ $failed -eq 0 ] && [ $passed -gt 0 ]
}

# Usage: run_workers PART...
run_workers() {
    CHECK_JOBS=$(mktemp -d)
    trap 'rm -rf "$CHECK_JOBS"' EXIT
    trap 'exit 1' INT TERM
    workers=${WORKERS:-$(nproc)}
    seq "$workers" | xargs -P "$workers" -I WORKER env CHECK_JOBS="$CHECK_JOBS" "$0" "$@" | report
}
