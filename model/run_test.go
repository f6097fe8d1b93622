package model

import (
	"fmt"
	"strings"
	"testing"

	"kmpviz/algo/exercise"
)

func TestRunRefusesAKindThatNoQuizCanAsk(t *testing.T) {
	err := Run(t.Context(), Options{Quiz: &QuizOptions{}, QuizKinds: []exercise.Kind{exercise.Next, exercise.Hash}})

	if !strings.Contains(fmt.Sprint(err), `can't ask "hash"`) {
		t.Errorf("got %v", err)
	}
}

func TestRunRefusesANegativeQuizLength(t *testing.T) {
	err := Run(t.Context(), Options{Quiz: &QuizOptions{}, QuizLength: -1})

	if !strings.Contains(fmt.Sprint(err), "can't have -1 questions") {
		t.Errorf("got %v", err)
	}
}

func TestRunRefusesASceneThatTheLessonLacks(t *testing.T) {
	err := Run(t.Context(), Options{Lecture: true, Scene: 2})

	if !strings.Contains(fmt.Sprint(err), "no scene 2") {
		t.Errorf("got %v", err)
	}
}
