package lower

import (
	"fmt"
	"strings"
	"testing"
)

func TestPreprocess(t *testing.T) {
	for _, c := range []struct{ defines, code, want string }{
		{"#define pb push_back", `v.pb(pb2); // pb`, `v.push_back(pb2); // pb`},
		{"#define ll long long // wide", `ll x = 1'000; puts("ll");`, `long long x = 1'000; puts("ll");`},
		{"#define N 26", "int a[N];", "int a[N];"},
		{"#define sq(x) ((x)*(x))", "sq(f(a, b)) + sq", "((f(a, b))*(f(a, b))) + sq"},
		{"#define two(a, b) \\\n a; b", "two(x,\ny);\nz", "x; y\n;\nz"},
		{"#define show(x, ...) p(#x, x##_end, __VA_ARGS__)", "show(i, 1, 2)", `p("i", i_end, 1, 2)`},
		{"#define int long long int", "int x;", "long long int x;"},
		{"#define a b\n#undef a", "a", "a"},
		{"#define f(x) x", "f(half", "f(half"},
		{"#define third(a,b,c,...) c\n#define one(x) 1\n#define two(x,y) 2\n#define count(...) third(__VA_ARGS__,two,one)(__VA_ARGS__)", "count(p) count(p,q)", "1 2"},
	} {
		if got := preprocess(c.defines + "\n" + c.code); got != c.defines+"\n"+c.want {
			t.Errorf("%s\n got %q\nwant %q", c.code, strings.TrimPrefix(got, c.defines+"\n"), c.want)
		}
	}
}

func TestMacrosThatMultiplyAreLeftAlone(t *testing.T) {
	var chain strings.Builder
	for i := range 60 {
		fmt.Fprintf(&chain, "#define m%d m%d m%d\n", i, i+1, i+1)
	}
	nested := "#define d(x) x x\n" + strings.Repeat("d(", 10000) + "1" + strings.Repeat(")", 10000)
	for _, source := range []string{chain.String() + "m0", nested} {
		if got := preprocess(source); got != source {
			t.Errorf("%d bytes became %d", len(source), len(got))
		}
	}
}
