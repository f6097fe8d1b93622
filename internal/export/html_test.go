package export

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"kmpviz/internal/canvas"
)

func htmlPage(t *testing.T, f Frames) string {
	t.Helper()

	page, err := f.HTML(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return string(page)
}

// checkContains fails unless a file has each of some parts.
func checkContains(t *testing.T, file string, parts ...string) {
	t.Helper()

	for _, part := range parts {
		if !strings.Contains(file, part) {
			t.Errorf("%s is missing from\n%s", part, file)
		}
	}
}

// captures returns what a pattern's one group holds in each match.
func captures(pattern, text string) []string {
	var all []string
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		all = append(all, match[1])
	}
	return all
}

func withoutTags(markup string) string {
	return regexp.MustCompile(`<[^>]*>`).ReplaceAllString(markup, "")
}

func TestAPageHasEveryStepAndShowsTheFirst(t *testing.T) {
	page := htmlPage(t, numberedFrames())

	var steps []string
	for _, frame := range captures(`(?s)<pre[^>]*>(.*?)</pre>`, page) {
		steps = append(steps, numberOn(t, withoutTags(frame)))
	}
	if want := []string{"2:0", "3:0", "4:0", "5:0"}; !slices.Equal(steps, want) {
		t.Errorf("the steps are %v", steps)
	}

	if got := captures(`<pre([^>]*)>`, page); !slices.Equal(got, []string{"", " hidden", " hidden", " hidden"}) {
		t.Errorf("their attributes are %q", got)
	}
	checkContains(t, page, `min="0" max="3"`, "width: 60ch", "calc(12 * var(--row))", `<html lang="en">`)
}

func TestAPageHasOnlyTheRowsThatMove(t *testing.T) {
	page := htmlPage(t, numberedFrames())

	var want strings.Builder
	for _, number := range frameNumbers[2:10] {
		want.WriteString(`<div><p data-row="1"> <span class="r0">` + number + `</span></p></div>`)
	}

	got := captures(`<template (.*)</template>`, page)
	if !slices.Equal(got, []string{`id="motion2">` + want.String()}) {
		t.Errorf("the movements are %q", got)
	}
}

func TestAPagesTimes(t *testing.T) {
	f := numberedFrames()
	f.Speed = 4

	var milliseconds []int
	for _, interval := range captures(`setInterval\(.*, +(\d+)[.\d]* *\);`, htmlPage(t, f)) {
		whole, _ := strconv.Atoi(interval)
		milliseconds = append(milliseconds, whole)
	}
	if !slices.Equal(milliseconds, []int{33, 250}) {
		t.Errorf("a frame and a step take %v", milliseconds)
	}
}

func TestAPageEscapesTheUsersText(t *testing.T) {
	line := canvas.Text(canvas.Plain, `</pre>&"`+" <\u0301")
	page := htmlPage(t, framesShowing("</title>", line))

	checkContains(t, page, "&lt;/pre&gt;&amp;&#34; <i>&lt;\u0301</i>")
	checkContains(t, page, "<title>kmpviz: &#34;&lt;/title&gt;&#34;</title>")
}

func TestAPageHoldsWhatIsNotASCIIToItsCells(t *testing.T) {
	page := htmlPage(t, framesShowing("ab", canvas.Text(canvas.Plain, "ab é串串───│▆▆▀")))

	checkContains(t, page, `ab <i>é</i><b>串</b><b>串</b><s style="width:3ch">───</s><i>│</i>`+
		`<u style="--from:2;--to:8">  </u><u style="--from:0;--to:4"> </u>`)
}

func TestAPagesColours(t *testing.T) {
	line := canvas.Text(canvas.Plain, "a")
	line.PutLine(0, canvas.Tile(canvas.Mismatched, "b", "[]"))
	f := framesShowing("ab", line)

	checkContains(t, htmlPage(t, f),
		"body { background: #ffffff; color-scheme: light }",
		".r0 { color: #1f2328; background: none; font-weight: normal }",
		".r1 { color: #ffffff; background: #d70000; font-weight: bold }",
		`<span class="r0">a</span>`,
		`<span class="r1">b</span>`)

	f.Theme = canvas.Dark
	checkContains(t, htmlPage(t, f),
		"body { background: #121417; color-scheme: dark }",
		".r0 { color: #e6e6e6; background: none; font-weight: normal }")
}
