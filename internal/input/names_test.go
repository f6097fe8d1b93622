package input

import (
	"slices"
	"testing"

	"kmpviz/algo"
)

func TestAnAlgorithmIsNamedAsPeopleTypeIt(t *testing.T) {
	for _, c := range []struct {
		name string
		want algo.Algorithm
	}{
		{"naive", algo.Naive},
		{" “Ｎａｉｖｅ” ", algo.Naive},
		{"BF", algo.Naive},
		{"ｂｍ", algo.BoyerMoore},
		{"rk", algo.RabinKarp},
		{"rabin–karp", algo.RabinKarp},
	} {
		if got, err := Algorithm(c.name); err != nil || got != c.want {
			t.Errorf("%q gives %s, %v", c.name, got, err)
		}
	}
}

func TestAListOfChoicesKeepsItsOrderAndDropsRepeats(t *testing.T) {
	for _, c := range []struct {
		names []string
		want  []algo.Algorithm
	}{
		{[]string{"rk", "KMP", "rabin-karp", "bf"}, []algo.Algorithm{algo.RabinKarp, algo.KMP, algo.Naive}},
		{[]string{"all"}, algo.Algorithms()},
		{nil, nil},
	} {
		if got, err := Algorithms(c.names); err != nil || !slices.Equal(got, c.want) {
			t.Errorf("%q gives %v, %v", c.names, got, err)
		}
	}
}

func TestAnUnknownNameIsToldAsTypedWithTheChoices(t *testing.T) {
	_, err := ChoicesByName([]string{"plain", "ＦＡＳＴＱ"}, Formats())
	if !mentions(err, `"ＦＡＳＴＱ" is unknown; choose from plain, fasta`) {
		t.Error(err)
	}
}

func TestAnEncodingIsNamedOrLeftToDetection(t *testing.T) {
	for name, want := range map[string]string{"": "", "'ＧＢＫ'": "gb18030"} {
		if got, err := NamedEncoding(name); err != nil || got.String() != want {
			t.Errorf("%q gives %q, %v", name, got, err)
		}
	}

	if _, err := NamedEncoding("ebcdic"); !mentions(err, `"ebcdic" is unknown; choose from utf-8, `) {
		t.Error(err)
	}
}
