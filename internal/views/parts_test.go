package views_test

import (
	"fmt"
	"testing"

	"kmpviz/internal/views"
)

func TestPartsAreFoundByTheirNames(t *testing.T) {
	if got, want := fmt.Sprint(views.EachPart()), "[narration panel code cost counts]"; got != want {
		t.Errorf("the parts are %s, want %s", got, want)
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
	if !set.Has(views.Code) || !set.Has(set) || set.Has(views.Code|views.Panel) {
		t.Errorf("Has is wrong for %05b", set)
	}
}
