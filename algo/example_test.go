package algo_test

import (
	"fmt"
	"log"

	"kmpviz/algo"
)

func ExampleSearch_Events() {
	pattern, err := algo.NewPattern("aab")
	if err != nil {
		log.Fatal(err)
	}

	search := algo.NewSearch(algo.NewText("aaab"), pattern, algo.Options{Algorithm: algo.KMP})
	for event := range search.Events() {
		fmt.Println(event)
	}
	// Output:
	// compare i=0 j=0 equal=true
	// compare i=1 j=1 equal=true
	// compare i=2 j=2 equal=false
	// fallback from=2 to=1
	// shift by=1 offset=1
	// compare i=2 j=1 equal=true
	// compare i=3 j=2 equal=true
	// match at=1
	// done
}

func ExampleSearch_Count() {
	pattern, err := algo.NewPattern("abaabc")
	if err != nil {
		log.Fatal(err)
	}

	text := algo.NewText("abaabaabcabaabc")
	for _, algorithm := range []algo.Algorithm{algo.Naive, algo.KMP} {
		counts := algo.NewSearch(text, pattern, algo.Options{Algorithm: algorithm}).Count()
		fmt.Printf("%s: %+v\n", algorithm, counts)
	}
	// Output:
	// naive: {Comparisons:15 Shifts:3 Backups:1 Matches:1 HashTests:0 FalseHits:0}
	// kmp: {Comparisons:10 Shifts:1 Backups:0 Matches:1 HashTests:0 FalseHits:0}
}

func ExampleConvention_Values() {
	pattern, err := algo.NewPattern("abaabc")
	if err != nil {
		log.Fatal(err)
	}

	fmt.Println(algo.PMT.Values(pattern, algo.Next))
	fmt.Println(algo.OneBased.Values(pattern, algo.Next))
	fmt.Println(algo.OneBased.Values(pattern, algo.Nextval))
	// Output:
	// [0 0 1 1 2 0]
	// [0 1 1 2 2 3]
	// [0 1 0 2 1 3]
}

func ExampleTrace() {
	pattern, err := algo.NewPattern("abaabc")
	if err != nil {
		log.Fatal(err)
	}

	trace := algo.NewTrace(algo.NewSearch(algo.NewText("abaabaabcabaabc"), pattern, algo.Options{}))
	fmt.Println(trace.At(8).Event)
	fmt.Println(trace.At(7).Event) // backwards is no harder
	// Output:
	// shift by=3 offset=3
	// fallback from=5 to=2
}

func ExampleAutomaton() {
	pattern, err := algo.NewPattern("ABABAC")
	if err != nil {
		log.Fatal(err)
	}

	for char, to := range pattern.Automaton().Edges(5) {
		fmt.Println(char, to)
	}
	// Output:
	// C 6
	// B 4
	// A 1
}
