package widget

// A Budget is the number of rows that a picture has left for its optional parts.
type Budget int

// UpTo spends as many of the wanted rows as are left, and returns how many.
func (b *Budget) UpTo(wanted int) int {
	taken := max(min(wanted, int(*b)), 0)
	*b -= Budget(taken)
	return taken
}

// Take spends all of some rows or none of them, and reports whether it spent them.
func (b *Budget) Take(rows int) bool {
	if rows > int(*b) {
		return false
	}
	return b.UpTo(rows) == rows
}
