package player

import (
	"strings"
	"testing"

	"kmpviz/algo"
	"kmpviz/internal/test/tuitest"
	"kmpviz/render"
)

func racing(t *testing.T, text, pattern string) testPlayer {
	scene := tuitest.Scene(text, pattern, algo.Options{})
	scene.View = render.Compare
	return playing(t, scene, 80, 24)
}

func racingOnASentence(t *testing.T) testPlayer {
	return racing(t, "she sells sea shells by the sea shore, she sells sea shellac", "she sells sea shellac")
}

func TestSGoesToTheLargestShiftAndThenToTheNext(t *testing.T) {
	p := racingOnASentence(t)
	before := p.Type("l l l").View()

	p.Type("s").Shows("step 89/89", "One shift of 19 took KMP from 0 to 19", "at 1 skipped")
	p.Type("s").Shows("One shift of 2 took KMP from 32 to 34", "at 33 skipped")
	p.Type("s").Shows("One shift of 19")

	if got := p.Type("esc").View(); got != before {
		t.Errorf("Esc leaves\n%s", got)
	}
}

func TestAClickOnAHopShowsItCloseUp(t *testing.T) {
	p := racingOnASentence(t)
	p.Type("G").ClickOn("▸●●●●●✓").Shows("One shift of 2 took KMP from 32 to 34", "at 33 skipped")
	p.Type("h").Lacks("shown below")
}

func TestSSaysIfNothingWasSkipped(t *testing.T) {
	racing(t, "aaaaab", "aab").Type("s").Shows("Every shift was by 1")
}

func TestSWaitsForTheIndexOfALongText(t *testing.T) {
	p := racing(t, strings.Repeat("x", 200_000)+"abaababaabc", "abaabc")
	p.Type("s").Shows("seeking")

	p.Timeline().Index(1 << 30)
	p.deliver(batchIndexed{})
	p.Shows("One shift of 3 took KMP from 200,000 to 200,003", "at 200001 skipped")
}

func TestTheLeadersCountSaysWhereItStopsAndItsTrailThatItFoundThePattern(t *testing.T) {
	p := racing(t, "aabaabaacaabaabaabaad", "aabaabaad")
	p.Type(": 36 enter").Shows("naive · 36 comparisons ─", "KMP · 22 comparisons to here", "done ✓")
	p.Type("G").Lacks("to here")
}
