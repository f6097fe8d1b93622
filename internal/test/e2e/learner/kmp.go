package main

import "strings"

// extend returns how many characters match after c.
func extend(loop, pattern string, pi []int, j int, c byte) int {
	mistake := *bug
	if !strings.Contains(*in, loop) {
		mistake = ""
	}
	for j > 0 && c != pattern[j] {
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
	if c == pattern[j] {
		j++
	}
	return j
}

func prefixFunction(pattern string) []int {
	pi := make([]int, len(pattern))
	if *bug == "crashes" {
		pi[1] = 0
	}
	for i := 1; i < len(pattern); i++ {
		if pi[i] = extend("table", pattern, pi, pi[i-1], pattern[i]); *bug == "bytes" {
			pi[i] = int(uint8(pi[i]))
		}
	}
	if *bug == "last-entry" {
		pi[len(pi)-1] = 0
	}
	return pi
}

func search(text, pattern string, pi []int) (found []int) {
	start, end, m := 0, len(text), len(pattern)
	switch *bug {
	case "quadratic":
		return naive(text, pattern)
	case "misses-start":
		start++
	case "misses-end":
		end--
	case "stops-early":
		end -= m - 1
	}
	for i, j := start, 0; i < end; i++ {
		if j = extend("search", pattern, pi, j, text[i]); j == m {
			if found, j = append(found, i-m+1), pi[m-1]; *bug == "no-overlap" {
				j = 0
			}
		}
	}
	return found
}

func naive(text, pattern string) (found []int) {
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
