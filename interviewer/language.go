package interviewer

import (
	"embed"
	"io/fs"
	"path"
	"strings"
	"sync"
)

const (
	english = "en"
	chinese = "zh"
)

//go:embed language
var languageFiles embed.FS

// phrasebook holds the ways to say each thing, by key.
type phrasebook map[string][]string

type languageData struct {
	cues  *cueTrie
	books map[string]phrasebook
}

// languages reads language/CODE/*.txt, where each line is "key: text".
// In cues.txt the text is a list of phrases; elsewhere it is one way to say key.
var languages = sync.OnceValue(func() languageData {
	data := languageData{cues: &cueTrie{}, books: map[string]phrasebook{english: {}, chinese: {}}}
	names, _ := fs.Glob(languageFiles, "language/*/*.txt") // fails only on a malformed pattern
	for _, name := range names {
		content, _ := languageFiles.ReadFile(name) // embedded, and just listed
		book := data.books[path.Base(path.Dir(name))]
		for line := range strings.Lines(string(content)) {
			key, text, ok := strings.Cut(strings.TrimSpace(line), ": ")
			switch {
			case !ok || strings.HasPrefix(key, "#"):
			case path.Base(name) == "cues.txt":
				for phrase := range strings.SplitSeq(text, ", ") {
					data.cues.add(key, phrase)
				}
			default:
				book[key] = append(book[key], text)
			}
		}
	}
	return data
})

// chooseLanguage follows the candidate, but does not switch on "ok" or "O(n)".
func chooseLanguage(requested, previous string, message passage) string {
	if requested != "" {
		return requested
	}
	han, words := 0, 0
	for _, t := range message.tokens {
		if strings.ContainsFunc(t.text, isHan) {
			han++
		} else if len(t.text) > 1 {
			words++
		}
	}
	switch {
	case message.has("speak.zh"):
		return chinese
	case message.has("speak.en"):
		return english
	case han > 0 && han*2 >= words:
		return chinese
	case words >= 4 && len(message.find("filler")) >= 2 || previous != chinese:
		return english
	}
	return chinese
}
