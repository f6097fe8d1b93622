package widget

// A Budget is the rows that a picture has left for parts that it can do without.
type Budget int

// UpTo spends as many rows as it can, up to those wanted, and returns how many.
func (b *Budget) UpTo(wanted int) int {
	taken := max(min(wanted, int(*b)), 0)
	*b -= Budget(taken)
	return taken
}

// Take spends so many rows if they are all there.
func (b *Budget) Take(rows int) bool { return rows <= int(*b) && b.UpTo(rows) == rows }
