package e2e

import (
	"fmt"
	"strings"
	"testing"
	"unicode"

	"kmpviz/internal/canvas"
	"kmpviz/internal/locale"
	"kmpviz/internal/test/golden"
)

func transcript(t *testing.T, lines string) string {
	t.Helper()
	var all strings.Builder
	for line := range strings.Lines(strings.TrimSpace(lines) + "\n") {
		got := kmpviz(t, words(line)...)
		fmt.Fprintf(&all, "$ %s\n%s", strings.TrimSpace(line), got.stdout)
		if got.stderr != "" || got.status != 0 {
			fmt.Fprintf(&all, "[%d] %s\n", got.status, strings.TrimSpace(got.stderr))
		}
	}
	return all.String()
}

func TestResults(t *testing.T) {
	golden.Check(t, "results", transcript(t, `
		abaabaabcabaabc abaabc --convention one-based
		--ascii --algo naive -- -a-a-b -a-b
		trace ABABA ABA --all --format jsonl
		trace aab ab --algo dfa --format jsonl
		trace a|b |b --format markdown --lang zh-Hant
		trace '' a --algo sunday
		trace xxaba aba --algo boyer-moore
		trace ababa aba --all --convention one-based
		KMPVIZ_CONVENTION=lps table abaabc
		table abaabc --format json
		table $%\ --convention full --format latex
		dfa ABABAC --format json
		dfa "\& --format dot
		LANG=zh_CN.UTF-8 compare abaabaabcabaabc abaabc
		compare abaabaabcabaabc abaabc --all --algo naive,kmp --format json
		compare abaabcaxabaabc abaabc --all --algo kmp,nextval,dfa --convention one-based
		trace xab ab --convention shifted
		trace xab ab --algo dfa
		compare x=1+1 =1+1 --algo kmp --format csv
		growth --length 40 --points 2 --pattern-length 4 --format json
		growth --source dna --length 1000 --points 2 --format csv
		growth --ascii --length 100
		growth --source near-miss --length 450
		trace abaabab abab --format markdown
		trace aab ab --format latex
		check abaabc 0 1 1 2 2 3 --format json
		check abaabc -1 0 0 1 1 2
		check --format json abaabc 011213
		check abaabc 0 1 1 2 2 3 --convention shifted
		check “aabaab” shift:1,1,1,3,3,2 --convention 王道 --lang zh-Hans
		check a$a$ $:0,2,0,0 --kind dfa
		check T=AABCAB 001230 --format json
		check aabaab 121454 --kind shift --format json
		check ABABAC A:113152 --kind dfa --format json
		worksheet --seed 7 --count 2 --convention one-based
		worksheet --seed 7 --count 3 --kind max-shift,comparisons --convention shifted
		worksheet --seed 7 --count 1 --format html
		table abcdabdab --working --convention pmt
		table a|a --working --convention one-based --format markdown --lang zh-Hans
		table a_a --working --convention shifted --format latex
		trace 591436 36 --algo rabin-karp --modulus 11
		trace 9136 36 --algo rabin-karp --modulus 11 --format jsonl
		trace aaab ba --algo bad-character --convention one-based
		trace abxab ab --algo horspool --all
		compare --example rabin-karp --algo bf,horspool,RK
		compare --example rabin-karp --algo bad-character,rabin-karp --base 16 --modulus 4294967296 --format json
		compare --example rabin-karp-loses --format csv
		compare --example horspool --modulus 7 --format csv
		growth --length 20 --points 2 --algo kmp,rabin-karp --modulus 2 --format json
		growth --length 20 --points 1 --algo kmp,rabin-karp --format csv
		lesson --check
		__complete compare --algo naive,s`))
}

func TestMistakes(t *testing.T) {
	golden.Check(t, "mistakes", transcript(t, `
		play
		abc
		tabel abaabc x
		abc ''
		abc b --algo quick
		abc b --algo naive,kmp
		abc b --base 1
		growth --modulus 4294967297
		-a-b b
		trace abc b --format
		trace abc b --format csv
		KMPVIZ_CONVENTION=mine trace abc b
		--lang fr abc b
		trace --example nothing
		trace --example dna abc
		trace --text-file nowhere.txt b
		trace --text-file . b --lang zh-Hans
		trace --text-file x b --encoding ebcdic
		table
		check abaabc
		check abaabc 0 1 one
		quiz
		lesson nowhere.toml
		worksheet --count 0
		worksheet --seed x
		worksheet --kind next,nxt
		quiz --kind border
		quiz --count 0
		table aba --working --format json
		table --working `+strings.Repeat("a", 101)+`
		growth --source dna --text-file x a
		export ab b --step 7
		export ab b --size 10x10
		export ab b -o slide.jpg
		export ab b -o slide.png --width 400
		export ab b -o slide.png --width 3840 --size 40x100
		export ab b -o slide.png --font nowhere.ttf
		export ab b -o slide.png --font .
		export ab b -o slide.png --to 2
		export ab b -o slide.svg --width 1920
		export ab b --theme blue
		export ab b --speed NaN
		export ab b --speed fast
		export ab b --show narration,tabs
		export `+strings.Repeat("a", 200)+` b -o slide.gif
		export ab b --to 3
		ab --view table
		growth --encoding gbk
		trace ab b --record 1
		trace --text-file x b --text-format fastq
		growth --source near-miss --length 60000000 不上不下
		export ab b -o no/folder.svg
		export --format html --algo naive `+strings.Repeat("a", 90)+" "+strings.Repeat("a", 40)+"b"))
}

func TestHelpIsWholeInEveryLanguage(t *testing.T) {
	for _, tag := range locale.Languages() {
		for _, name := range words("'' play lesson quiz check judge trace table dfa compare growth worksheet export examples completion help") {
			got := kmpviz(t, words(name+" --help --lang "+tag.String())...)
			if got.status != 0 || !strings.Contains(got.stdout, locale.For(tag).Word("usage.examples")+"\n  kmpviz") || strings.Contains(got.stdout, locale.Broken) {
				t.Errorf("%s in %s: %+v", name, tag, got)
			}
		}
	}
}

func TestLaTeXCanSetAllOfOurOwnWording(t *testing.T) {
	for _, tag := range locale.Languages() {
		for _, line := range []string{"worksheet --kind all --count 7", "table abab --working", "trace abaabab abab", "dfa abab"} {
			if got := kmpviz(t, words(line+" --format latex --lang "+tag.String())...); got.status != 0 || strings.Contains(got.stdout, "U+") {
				t.Errorf("%s in %s: %+v", line, tag, got)
			}
		}
	}
}

func TestPipedLegacyTextIsAnnounced(t *testing.T) {
	cmd := command(t, binary, words("compare --text-file - 模式 --algo kmp --format json")...)
	cmd.Stdin = strings.NewReader("\xd5\xe2\xca\xc7\xd2\xbb\xb8\xf6\xc4\xa3\xca\xbd\xb4\xae\r\n") // 这是一个模式串
	if got := finish(t, cmd); !strings.Contains(got.stdout, `"matches":[4]`) || !strings.Contains(got.stderr, "read as gb18030") {
		t.Errorf("%+v", got)
	}
}

func TestATraceOfALongTextGrowsWithItsPassesOnly(t *testing.T) {
	const passes, linesEach, footing = 9000, 6, 8
	out := kmpviz(t, "trace", strings.Repeat("x", passes), "ab").stdout
	if lines := strings.Split(out, "\n"); len(lines) > passes*linesEach+footing+1 || canvas.Widest(lines...) > 80 || !strings.Contains(out, "Pass 9000:") {
		t.Errorf("%d lines, up to %d wide", len(lines), canvas.Widest(lines...))
	}
}

const hostile = "</script><script>alert(1)</script>|\"\\$%&\x1b[2J\u202e\u009b\uffff串"

func TestHostileTextStaysText(t *testing.T) {
	for _, line := range []string{
		"trace T P", "trace T P --format markdown", "trace T P --format latex", "table P", "table P --working", "dfa P --format dot", "dfa P --format json",
		"compare T P --format csv", "check P 0", "growth P", "growth P --format json", "export T P", "export T P --format html",
		"trace --text-file T P", "lesson T", "trace T P --algo T",
	} {
		args := words(line)
		for k, arg := range args {
			if arg == "T" || arg == "P" {
				args[k] = hostile
			}
		}
		got := kmpviz(t, args...)
		if out := got.stdout + got.stderr; out == "" || strings.ContainsFunc(out, func(r rune) bool { return r != '\n' && unicode.In(r, unicode.Cc, unicode.Cf) }) {
			t.Errorf("%s: %q", line, out)
		}
	}
	if page := kmpviz(t, "export", "<script>", "<script>", "--format", "html").stdout; strings.Count(page, "<script") != 1 || !strings.Contains(page, "&lt;script&gt;") {
		t.Errorf("the page:\n%s", page)
	}
}
