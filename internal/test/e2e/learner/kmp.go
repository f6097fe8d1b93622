package main

import "strings"

// extend returns how many characters match once char is read, if j did before.
// The loop that calls it is "table" or "search".
func extend(loop, pattern string, pi []int, j int, char byte) int {
	mistake := *bug
	if !strings.Contains(*buggyLoops, loop) {
		mistake = ""
	}

	for j > 0 && char != pattern[j] {
		switch mistake {
		case "reset-to-zero":
			j = 0
		case "one-shorter":
			j--
		case "halves":
			j /= 2
		case "loops":
			j = pi[j]
		case "skips-a-character":
			return pi[j-1]
		default:
			j = pi[j-1]
		}
		if mistake == "one-fallback" {
			break
		}
	}

	if char == pattern[j] {
		j++
	}
	return j
}

func prefixFunction(pattern string) []int {
	pi := make([]int, len(pattern))
	if *bug == "crashes" {
		pi[1] = 0 // out of range for a pattern of one letter
	}

	for i := 1; i < len(pattern); i++ {
		pi[i] = extend("table", pattern, pi, pi[i-1], pattern[i])
		if *bug == "bytes" {
			pi[i] = int(uint8(pi[i]))
		}
	}

	if *bug == "last-entry" {
		pi[len(pi)-1] = 0
	}
	return pi
}

// search returns the position of every match, counting from 0.
func search(text, pattern string, pi []int) []int {
	m := len(pattern)
	start, end := 0, len(text)
	switch *bug {
	case "quadratic":
		return naiveSearch(text, pattern)
	case "misses-start":
		start++
	case "misses-end":
		end--
	case "stops-early":
		end -= m - 1
	}

	var found []int
	j := 0
	for i := start; i < end; i++ {
		j = extend("search", pattern, pi, j, text[i])
		if j < m {
			continue
		}

		found = append(found, i-m+1)
		j = pi[m-1]
		if *bug == "no-overlap" {
			j = 0
		}
	}
	return found
}

func naiveSearch(text, pattern string) []int {
	var found []int
	for at := range len(text) - len(pattern) + 1 {
		j := 0
		for j < len(pattern) && text[at+j] == pattern[j] {
			j++
		}
		if j == len(pattern) {
			found = append(found, at)
		}
	}
	return found
}
