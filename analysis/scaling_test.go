//go:build unix

package analysis_test

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/aiplane/aiplane/analysis"
)

const sourceLimit = 256 << 10

// shape makes a source of any size: a head, a unit repeated with its number for each #, and a tail.
type shape struct {
	name             string
	language         analysis.Language
	head, unit, tail string
}

func (s shape) source(size int) string {
	var code strings.Builder
	code.WriteString(s.head)
	for i := 0; code.Len()+2*len(s.unit)+len(s.tail)+32 < size; i++ {
		code.WriteString(strings.ReplaceAll(s.unit, "#", fmt.Sprint(i)))
	}
	return code.String() + s.tail
}

var shapes = []shape{
	{"functions", analysis.Python, "", "def f#(xs):\n    seen = set()\n    for x in xs:\n        if x + # in seen:\n            return f0(xs[1:])\n        seen.add(x)\n", ""},
	{"one function", analysis.C, "int f(int *a, int n) {\n  int i, t = 0;\n", "  for (i = 0; i < n; i++) { if (a[i] > #) t += a[i]; }\n", "  return t;\n}\n"},
	{"one loop", analysis.Java, "class S { void f(int n) { Stack<Integer> s = new Stack<>(); int j = 0;\nfor (int i = 0; i < n; i++) {\n", "s.push(#); while (j < i && s.size() > #) { s.pop(); j++; }\n", "} } }\n"},
	{"one recursion", analysis.Go, "func f(n int, m map[int]int) int {\n", "\tif m[n] == # {\n\t\tm[n] = f(n-#, m)\n\t}\n", "\treturn 0\n}\n"},
	{"methods", analysis.Rust, "impl S {\n", "fn f#(&mut self, n: usize) { for i in 0..n { self.v.push(i + #); } }\n", "}\n"},
	{"closures", analysis.JavaScript, "function f(a) {\n", "const g# = () => { for (const x of a) { a.push(g0()); f(a); } return a };\n", "}\n"},
	{"guards", analysis.Java, "class S { int f(int n, int[] a) { int k = 0;\n", "k++; if (a[n] == #) return f(n-1, a) + f(n-#, a); int v# = k; a[v#] = a[n-v#] + 1;\n", "return k; } }\n"},
	{"one line", analysis.JavaScript, "const xs = [", "{a: #, b: 'é'}, ", "];"},
}

func processorTime(b *testing.B) time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		b.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

// BenchmarkScaling reports how much more CPU time and memory ten times the code takes, up to the limit of 256 KiB.
func BenchmarkScaling(b *testing.B) {
	for _, s := range shapes {
		b.Run(s.name, func(b *testing.B) {
			sources := [2]string{s.source(sourceLimit / 10), s.source(sourceLimit)}
			var fastest [2]time.Duration
			var allocated [2]uint64
			for b.Loop() {
				for i, code := range sources {
					var before, after runtime.MemStats
					// Two collections empty the pools, so neither size reuses memory from an earlier run.
					runtime.GC()
					runtime.GC()
					runtime.ReadMemStats(&before)
					started := processorTime(b)
					if _, err := analysis.Analyze("big", s.language, code); err != nil {
						b.Fatal(err)
					}
					if elapsed := processorTime(b) - started; fastest[i] == 0 || elapsed < fastest[i] {
						fastest[i] = elapsed
					}
					runtime.ReadMemStats(&after)
					allocated[i] += after.TotalAlloc - before.TotalAlloc
				}
			}
			b.ReportMetric(float64(fastest[1])/float64(fastest[0]), "time-ratio")
			b.ReportMetric(float64(allocated[1])/float64(allocated[0]), "memory-ratio")
		})
	}
}

func TestExtremeSourcesGetAnAnswer(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	junk := make([]byte, 4000)
	for i := range junk {
		junk[i] = byte(' ' + random.IntN(95))
	}
	sources := map[string]string{
		"nested brackets": "x = " + strings.Repeat("(", 10000) + "1" + strings.Repeat(")", 10000) + ";",
		"open brackets":   strings.Repeat("[", 10000),
		"nested loops":    "void f() {" + strings.Repeat("while (i < n) { i++; ", 300) + strings.Repeat("}", 301),
		"long sum":        "x = 1" + strings.Repeat(" + x", 3000) + ";",
		"nested powers":   "def f(n):\n  for i in range(n" + strings.Repeat("**n", 100) + "): pass\n",
		"nested slices":   "def f(a):\n  return " + strings.Repeat("a[1:len(", 40) + "a" + strings.Repeat(")]", 40),
		"junk":            string(junk),
	}
	for _, language := range analysis.Languages() {
		for name, code := range sources {
			t.Run(string(language)+"/"+name, func(t *testing.T) {
				result, err := analysis.Analyze("extreme", language, code)
				if err != nil {
					t.Fatal(err)
				}
				if e := result.Estimate; len(e.Reasons) == 0 || e.Confidence == analysis.High && name == "junk" {
					t.Errorf("estimate: %+v", e)
				}
			})
		}
	}
}
