package replay

// construction is what the timelines of tables share: a short list of steps,
// each in a part, and no matches. Embedded, it is all of a Timeline but Decisions.
type construction struct {
	parts []int64 // by step
}

func (c *construction) Last() (int64, bool) { return int64(len(c.parts) - 1), true }
func (*construction) Index(int64) bool      { return true }
func (c *construction) Part(step int64) int64 {
	return c.parts[step]
}

func (c *construction) PartStart(part int64) int64 {
	for step, its := range c.parts {
		if its >= part {
			return int64(step)
		}
	}
	return int64(len(c.parts) - 1)
}

func (*construction) NextCandidate(after int64) int64 { return after + 1 }
func (*construction) Matches(int64) int64             { return 0 }
func (c *construction) MatchStep(int64) int64         { return int64(len(c.parts) - 1) }

// addStart appends step 0, which comes before the first part.
func (c *construction) addStart() { c.parts = []int64{0} }

// add appends a step, which either begins a part or continues one.
func (c *construction) add(beginsPart bool) {
	part := c.parts[len(c.parts)-1]
	if beginsPart {
		part++
	}
	c.parts = append(c.parts, part)
}
