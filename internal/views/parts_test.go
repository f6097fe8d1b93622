package views_test

import (
	"slices"
	"testing"

	"kmpviz/internal/views"
)

func TestPartsAreFoundByTheirNames(t *testing.T) {
	var names []string
	for _, part := range views.EachPart() {
		names = append(names, part.String())
	}
	if !slices.Equal(names, []string{"narration", "panel", "code", "cost", "counts"}) {
		t.Errorf("the parts are %q", names)
	}

	parts, err := views.PartsNamed([]string{"cost", "narration"})
	if err != nil || parts != views.Cost|views.Narration {
		t.Errorf("got %05b, %v", parts, err)
	}

	if _, err := views.PartsNamed([]string{"cost", "picture"}); err == nil {
		t.Error(`"picture" is taken for a part`)
	}
}

func TestASetHasSeveralPartsOnlyIfItHasEach(t *testing.T) {
	set := views.Code | views.Cost
	if !set.Has(views.Code) || !set.Has(set) || set.Has(views.Code|views.Cards) {
		t.Errorf("Has is wrong for %05b", set)
	}
}
