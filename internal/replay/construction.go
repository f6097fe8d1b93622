package replay

// A construction numbers the steps that build a table. They are few enough to be
// listed at once, and find no matches. A type that embeds a construction needs
// only Decisions to be a [Timeline].
type construction struct {
	parts []int64 // by step
}

// newConstruction returns one with only step 0, which comes before the first part.
func newConstruction() construction { return construction{parts: []int64{0}} }

// addStep appends a step, which either begins a part or continues the last one.
func (c *construction) addStep(beginsPart bool) {
	part := c.parts[c.lastStep()]
	if beginsPart {
		part++
	}
	c.parts = append(c.parts, part)
}

func (c *construction) lastStep() int64 { return int64(len(c.parts) - 1) }

// Last implements [Timeline].
func (c *construction) Last() (int64, bool) { return c.lastStep(), true }

// Index implements [Timeline].
func (*construction) Index(int64) bool { return true }

// Part implements [Timeline].
func (c *construction) Part(step int64) int64 { return c.parts[step] }

// PartStart implements [Timeline].
func (c *construction) PartStart(part int64) int64 {
	for step, partOfStep := range c.parts {
		if partOfStep >= part {
			return int64(step)
		}
	}
	return c.lastStep()
}

// Matches implements [Timeline].
func (*construction) Matches(int64) int64 { return 0 }

// MatchStep implements [Timeline].
func (c *construction) MatchStep(int64) int64 { return c.lastStep() }

// NextCandidate implements [Timeline].
func (*construction) NextCandidate(after int64) int64 { return after + 1 }
