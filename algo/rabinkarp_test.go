package algo

import (
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"
)

// hashByDefinition sums the powers in full, and takes one remainder.
func hashByDefinition(window *Text, zero rune, base, modulus int64) int {
	sum := new(big.Int)
	for i := range window.Len() {
		power := new(big.Int).Exp(big.NewInt(base), big.NewInt(int64(window.Len()-1-i)), nil)
		sum.Add(sum, power.Mul(power, big.NewInt(int64([]rune(window.At(i))[0]-zero))))
	}
	return int(sum.Mod(sum, big.NewInt(modulus)).Int64())
}

func TestEveryRolledHashIsThatOfTheDefinition(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 5))
	numbers := []int64{2, 3, 10, 101, 256, 1<<32 - 5, 1<<32 - 1, 1 << 32}
	for range 400 {
		text := "\U0010fffd" + randomString(r, r.IntN(40))
		o := Options{Algorithm: RabinKarp, All: true}
		o.Base = numbers[r.IntN(len(numbers))]
		o.Modulus = numbers[r.IntN(len(numbers))]
		s := newTestSearch(text, randomString(r, 1+r.IntN(6)), o)
		m := s.pattern.Len()
		wanted := hashByDefinition(s.pattern.Text, 0, o.Base, o.Modulus)

		var falseHits int64
		for e := range s.Events() {
			if e.Kind != Hash {
				continue
			}
			window := s.text.Slice(e.I, e.I+m)
			if hash := hashByDefinition(window, 0, o.Base, o.Modulus); e.To != hash || e.Equal != (hash == wanted) {
				t.Fatalf("%q with %+v: %v, want %d against %d", window, o, e, hash, wanted)
			}
			if e.Equal && window.String() != s.pattern.String() {
				falseHits++
			}
		}

		if got := s.Count(); got.FalseHits != falseHits || got.HashTests != int64(max(s.text.Len()-m+1, 0)) {
			t.Fatalf("%q in %q with %+v: %+v, want %d false hits", s.pattern, text, o, got, falseHits)
		}
	}
}

func TestWhatACharacterIsWorth(t *testing.T) {
	anyCase := mustPattern("aB").Folded(strings.ToLower)

	for _, c := range []struct {
		search *Search
		want   int
	}{
		{newTestSearch("59", "36", Options{Algorithm: RabinKarp}), 59},
		{newTestSearch("59", "36", Options{Algorithm: RabinKarp, Base: 16}), 5*16 + 9},
		{newTestSearch("59 ", "36", Options{Algorithm: RabinKarp}), ('5'*256 + '9') % 101},
		{newTestSearch("59", "3x", Options{Algorithm: RabinKarp}), ('5'*256 + '9') % 101},
		{newTestSearch("59", "36", Options{Algorithm: RabinKarp, Base: -1, Modulus: 1 << 40}), 5*2 + 9},
		{NewSearch(NewText("AB"), anyCase, Options{Algorithm: RabinKarp}), ('a'*256 + 'b') % 101},
	} {
		if got := NewTrace(c.search).At(1).Event; got.To != c.want {
			t.Errorf("%q in %q with %+v: %v, want %d", c.search.pattern, c.search.text, c.search.options, got, c.want)
		}
	}
}

func TestOnlyRabinKarpHasAHashAndACallerCannotChangeIt(t *testing.T) {
	for _, algorithm := range Algorithms() {
		hash := newTestSearch("59", "36", Options{Algorithm: algorithm}).RollingHash()
		if (hash != nil) != (algorithm == RabinKarp) {
			t.Errorf("%s has the hash %+v", algorithm, hash)
		}
	}

	s := newTestSearch("59", "36", Options{Algorithm: RabinKarp, Modulus: 11})
	s.RollingHash().Modulus = 7
	if hash := s.RollingHash(); hash.At(0).Value != 4 || hash.Pattern != 3 || hash.Weight != 10 {
		t.Errorf("59 hashes to %d by %+v, want 4", hash.At(0).Value, hash)
	}
}

func TestEveryDigitAndNoOtherCharacterIsWorthItself(t *testing.T) {
	for char := ' '; char <= '~'; char++ {
		hash := newTestSearch(string(char), "5", Options{Algorithm: RabinKarp}).RollingHash()

		want := uint64(char)
		if digit := strings.IndexRune("0123456789", char); digit >= 0 {
			want = uint64(digit)
		}
		if got := hash.TextValue(0); got != want {
			t.Errorf("%q is worth %d, want %d", char, got, want)
		}
	}
}
