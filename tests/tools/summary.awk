# Sums up TAP output. A test that was planned but never reported has failed.

/^1\.\.[0-9]+$/ { planned += substr($0, 4) }
/^ok .* # skip/ { skipped++; next }
/^ok / { passed++ }

END {
	failed = planned - passed - skipped
	if (skipped)
		print skipped " skipped"
	print passed + 0 " passed, " failed " failed"
	exit failed != 0 || !passed
}
