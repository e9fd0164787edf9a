# Loaded by every test file. The programs under test come first on PATH, so
# that `srm` is never the one that wipes files.

bats_require_minimum_version 1.5.0

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
BUILD=${BUILD:-$ROOT/build}
[ -x "$BUILD/bin/count-crossings" ] || {
	echo "no programs in $BUILD/bin: run make" >&2
	exit 1
}
PATH=$BUILD/bin:$PATH

setup() {
	cd "$BATS_TEST_TMPDIR" || return
}

# Runs a pipeline that fails if any of its stages does.
pipeline() {
	bash -o pipefail -c "$1"
}

# Checks records with none of the toolkit's code, and prints their costs. See its --help.
verify() {
	"$ROOT/tests/tools/verify.py" "$@"
}

# Writes seeded records with weights, loops, cut vertices, odd names and the like.
random_graphs() {
	"$ROOT/tests/tools/random-graphs.py" "$@"
}

# Fails unless the last `run --separate-stderr` printed one line of error, which matches $1.
one_error() {
	[[ $stderr =~ $1 && $stderr != *$'\n'* ]]
}

# Waits until the command succeeds. Only a failing test ever reaches the limit.
eventually() {
	local give_up=$((SECONDS + 60))

	until "$@"; do
		((SECONDS < give_up)) || return
		sleep 0.02
	done
}

is_sanitized() {
	grep -q -e -fsanitize "$BUILD/flags"
}

# Skips a test that cannot work under a sanitizer, or would only repeat the plain build's.
plain_build_only() {
	! is_sanitized || skip 'runs in the plain build'
}
