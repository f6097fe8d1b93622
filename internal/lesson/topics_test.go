package lesson

import (
	"strings"
	"testing"

	"kmpviz/internal/locale"
)

// Package examples checks that the names under the topics are its own.
func TestEveryTopicHasItsOwnTitleAndSomethingUnderIt(t *testing.T) {
	for _, tag := range locale.Languages() {
		isTaken := map[string]bool{}

		for _, topic := range Topics() {
			title := locale.For(tag).Word(topic.TitleID)
			if strings.Contains(title, locale.Broken) || isTaken[title] || len(topic.Names) == 0 {
				t.Errorf("%s: %q has %v", tag, title, topic.Names)
			}
			isTaken[title] = true
		}
	}
}
