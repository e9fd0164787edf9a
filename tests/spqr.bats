load common

@test "blocks and SPQR trees agree with a naive search for cut vertices and separation pairs" {
	run -0 "$BUILD/unit/spqr"
}
