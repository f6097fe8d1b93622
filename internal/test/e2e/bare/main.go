// Bare counts the comparisons of a search with a plain loop and nothing else.
// The benchmarks measure kmpviz against it.
//
// Usage:
//
//	bare naive|kmp PATTERN FILE
package main

import (
	"fmt"
	"log"
	"os"
)

func main() {
	if len(os.Args) != 4 {
		log.Fatal("usage: bare naive|kmp PATTERN FILE")
	}

	pattern := []byte(os.Args[2])
	text, err := os.ReadFile(os.Args[3])
	if err != nil {
		log.Fatal(err)
	}

	if os.Args[1] == "naive" {
		fmt.Println(naive(text, pattern))
	} else {
		fmt.Println(kmp(text, pattern))
	}
}

// naive returns the comparisons that it takes to find every match.
func naive(t, p []byte) (comparisons int) {
	i, j := 0, 0
	for i < len(t) {
		comparisons++
		if t[i] == p[j] && j+1 < len(p) {
			i++
			j++
		} else {
			i = i - j + 1
			j = 0
		}
	}
	return comparisons
}

// kmp returns the comparisons that it takes to find every match.
func kmp(t, p []byte) (comparisons int) {
	next := buildNext(p)

	i, j := 0, 0
	for i < len(t) {
		if j >= 0 {
			comparisons++
		}

		if j < 0 || t[i] == p[j] {
			i++
			j++
		} else {
			j = next[j]
		}

		if j == len(p) {
			j = next[j]
		}
	}
	return comparisons
}

func buildNext(p []byte) []int {
	next := make([]int, len(p)+1)
	next[0] = -1

	i, j := 0, -1
	for i < len(p) {
		if j < 0 || p[i] == p[j] {
			i++
			j++
			next[i] = j
		} else {
			j = next[j]
		}
	}
	return next
}
