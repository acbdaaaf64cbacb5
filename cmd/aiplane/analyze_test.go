package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/aiplane/aiplane/analysis"
)

const pastTheEnd = "def last(nums):\n    return nums[len(nums)]  # \x1b[31m\n"

func folderOf(t *testing.T, files map[string]string) string {
	t.Helper()
	folder := t.TempDir()
	for name, content := range files {
		path := filepath.Join(folder, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

func TestAnalyzeReportsOnStandardInput(t *testing.T) {
	for _, args := range [][]string{{"analyze", "-"}, {"analyze", "--language", "py", "-"}} {
		out, err := tryCommand(t, pastTheEnd, args...)
		for _, want := range []string{"(python): 1 error", ":2:12: error:", "[index-past-end]", "2 | return nums[len(nums)]", "Time O(1)", "last"} {
			if err != nil || !strings.Contains(out, want) || strings.Contains(out, "\x1b") {
				t.Errorf("%v: want %q and no escape, got %v and\n%s", args, want, err, out)
			}
		}
	}
}

func TestAnalyzeGoesThroughAFolderInOrderAndPastAFailure(t *testing.T) {
	files := map[string]string{"notes.txt": "hello", "node_modules/x.js": "x", ".git/x.py": "x", "sub/050.c": "\x00\x01\x02"}
	var want []string
	for i := range 100 {
		want = append(want, fmt.Sprintf("%03d.py", i))
		files["sub/"+want[i]] = pastTheEnd
	}
	out, err := tryCommand(t, "", "analyze", "--json", folderOf(t, files))
	if err == nil || !strings.Contains(err.Error(), "1 of 101") || !strings.Contains(out, "050.c: this is binary data") {
		t.Errorf("got %v and %q", err, out)
	}
	var got []string
	for line := range strings.Lines(out) {
		if strings.HasPrefix(line, "aiplane: ") {
			continue
		}
		var result analysis.Result
		if err := json.Unmarshal([]byte(line), &result); err != nil || result.Summary.ErrorCount != 1 {
			t.Fatalf("%v in %s", err, line)
		}
		got = append(got, filepath.Base(result.File))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestAnalyzeNamesTheCause(t *testing.T) {
	folder := folderOf(t, map[string]string{"empty/notes.txt": "hello", "big.py": strings.Repeat("x = 1\n", 500_000)})
	for want, args := range map[string][]string{
		"name a file":      {},
		"no such file":     {filepath.Join(folder, "missing.py")},
		"no source files":  {filepath.Join(folder, "empty")},
		"pass --language":  {filepath.Join(folder, "empty", "notes.txt")},
		"limit of 256 KiB": {filepath.Join(folder, "big.py")},
		"unknown language": {"--language", "cobol", "-"},
	} {
		wantRefusal(t, want, append([]string{"analyze"}, args...)...)
	}
}
