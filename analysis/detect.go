package analysis

import (
	"regexp"
	"slices"
	"strings"
)

// A telltale is the shape of a line that only some languages allow.
type telltale struct {
	pattern   *regexp.Regexp
	languages []Language
}

func tell(pattern string, languages ...Language) telltale {
	return telltale{regexp.MustCompile(pattern), languages}
}

var telltales = []telltale{
	tell(`^(async )?def \w+\(`, Python),
	tell(`^(class|if|elif|else|for|while|try|except)\b[^{};]*:$`, Python),
	tell(`^from [\w.]+ import |^import \w+( as \w+)?$`, Python),
	tell(`^(export |async )*function\b`, JavaScript, TypeScript),
	tell(`^(const|let|var) [\w\[\], ]+ = (new |function|\(.*=>|require\(|\[\]|\{\}|Math\.)`, JavaScript, TypeScript),
	tell(`[^=]===? undefined| [=!]== |\bconsole\.log\(|^for ?\((let|const) \w+ (=|of|in) `, JavaScript, TypeScript),
	tell(`^const [\w\[\], ]+ = .*;$|^constructor\(`, JavaScript, TypeScript),
	tell(`^let \w+ = `, JavaScript, TypeScript, Rust),
	tell(`\w\)?: (number|string|boolean|void)\b`, TypeScript),
	tell(`^(public|private|protected) (static |final )*(class \w|[\w.]+(<.*>)?(\[\])* \w+ ?[(=;])`, Java),
	tell(`^import java|\bSystem\.(out|in)\b|\bnew \w+<>\(|^\w+(\[\])+ \w+ =|^(static )?(boolean|String) \w+ ?[(=]|[(,] ?(String|int\[\]) \w+[,)]`, Java),
	tell(`^#\s*include\s*[<"]`, C, CPP),
	tell(`^(static )?(int|void|bool|char|long|double|struct \w+)[ *]+\w+\(.*\) ?\{$`, C, CPP, Java),
	tell(`^using namespace |^(public|private):$|\b(vector|unordered_map|unordered_set)<|\.push_back\(|\bcout ?<<|^#\s*include\s*<(\w+|bits/.*)>`, CPP),
	tell(`^for ?\((int|long|char) \w`, C, CPP, Java),
	tell(`^func [\w(]|^package \w+$|^(for |if )?\w+(, \w+)* := |\bfmt\.[A-Z]`, Go),
	tell(`^(pub )?fn \w+|^impl\b.*\{$|^(if|while) let |\blet mut \w|^use \w+::|\b(vec|println)![(\[]`, Rust),
}

const (
	// The head of a file says enough, and the cost stays flat on a huge one.
	detectionLines     = 200
	detectionLineBytes = 200
)

// DetectLanguage guesses the language from the code alone. It reports false when nothing gives it away.
func DetectLanguage(code string) (Language, bool) {
	votes := languageVotes(clean(code))
	best := likeliest(votes)
	return best, votes[best] > 0
}

// otherLanguage returns the language that the code seems to be in, which may be the named one.
// Unless it is certain, the guess counts only if the code parses in that language.
func otherLanguage(named Language, code string) (other Language, certain bool) {
	votes := languageVotes(code)
	best := likeliest(votes)
	if votes[best] == votes[named] {
		return named, false
	}
	return best, votes[best] > 2*votes[named]+1
}

func languageVotes(code string) map[Language]int {
	votes := map[Language]int{}
	seen := 0
	for line := range strings.Lines(code) {
		line, _, _ = strings.Cut(line, "//")
		line = strings.TrimSpace(line[:min(len(line), detectionLineBytes)])
		if line == "" || strings.HasPrefix(line, "# ") || strings.HasPrefix(line, "/*") || line[0] == '*' {
			continue
		}
		if seen++; seen > detectionLines {
			break
		}
		for _, t := range telltales {
			if t.pattern.MatchString(line) {
				for _, language := range t.languages {
					votes[language]++
				}
			}
		}
	}
	return votes
}

// likeliest gives a tie to the plainer language.
func likeliest(votes map[Language]int) Language {
	order := []Language{Python, JavaScript, TypeScript, C, CPP, Java, Go, Rust}
	return slices.MaxFunc(order, func(a, b Language) int { return votes[a] - votes[b] })
}
