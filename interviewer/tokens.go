package interviewer

import (
	"strings"
	"unicode"
)

// A token is a stemmed word, a Han character, a big-O expression or a clause break.
type token struct {
	text string
	// growth is set when text is bigO.
	growth growth
}

const (
	clauseBreak = ","
	bigO        = "bigo"
)

// Speech and typing spell the same words differently; cues list only the long form.
var spellings = map[string]string{
	"cant": "can not", "cannot": "can not", "wont": "will not", "dont": "do not", "doesnt": "do not",
	"didnt": "did not", "isnt": "is not", "arent": "are not", "wouldnt": "would not", "shouldnt": "should not",
	"couldnt": "could not", "havent": "have not", "im": "i am", "ive": "i have", "i'll": "i will", "i'd": "i would",
	"we'll": "we will", "we'd": "we would", "we're": "we are", "youre": "you are", "theyre": "they are",
	"it'll": "it will", "it'd": "it would", "that'd": "that would", "it's": "it is", "its": "it is",
	"thats": "that is", "whats": "what is", "theres": "there is", "hows": "how is", "wheres": "where is",
	"let's": "let us", "lets": "let us", "lemme": "let me", "gimme": "give me", "gonna": "going to",
	"wanna": "want to", "dunno": "do not know", "idk": "i do not know", "u": "you", "pls": "please", "plz": "please",
	"okay": "ok", "does": "do", "goes": "go", "going": "go", "doing": "do", "uses": "use", "used": "use", "using": "use",
	"tried": "try", "indices": "index", "nlogn": "n log n", "logn": "log n", "nlog": "n log",
}

// Stemming would merge these with words of another meaning: "sorted" describes an input, "sort" a plan.
var unstemmed = map[string]bool{"sorted": true, "times": true, "note": true, "noted": true, "string": true, "squared": true}

var symbols = map[rune]string{'^': "pow", '²': "pow 2", '³': "pow 3", '*': "times", '×': "times", '·': "times"}

func isHan(r rune) bool { return unicode.Is(unicode.Han, r) }

func isWordRune(r rune) bool {
	return (unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_') && !isHan(r)
}

var plainForms = strings.NewReplacer("’", "'", "（", "(", "）", ")", "**2", "^2", "**3", "^3", "**n", "^n", "[]", " empty ", `""`, " empty ")

func tokenize(text string) []token {
	runes := []rune(plainForms.Replace(strings.ToLower(text)))
	var tokens []token
	add := func(words string) {
		for word := range strings.FieldsSeq(words) {
			tokens = append(tokens, token{text: stem(word)})
		}
	}
	for i := 0; i < len(runes); {
		r := runes[i]
		if found, length := readBigO(runes[i:]); length > 0 {
			tokens = append(tokens, token{text: bigO, growth: found})
			i += length
			continue
		}
		if isWordRune(r) {
			end := i
			for end < len(runes) && (isWordRune(runes[end]) || runes[end] == '\'') {
				end++
			}
			add(respell(string(runes[i:end])))
			i = end
			continue
		}
		switch {
		case isHan(r):
			add(string(r))
		case strings.ContainsRune(",.;?!\n，。；？！—…", r):
			add(clauseBreak)
		default:
			add(symbols[r])
		}
		i++
	}
	return tokens
}

func respell(word string) string {
	if long, ok := spellings[word]; ok {
		return long
	}
	word = strings.ReplaceAll(word, "'", "")
	if long, ok := spellings[word]; ok {
		return long
	}
	return word
}

// stem strips English endings. It only has to treat cues and messages alike.
func stem(word string) string {
	if len(word) <= 3 || unstemmed[word] {
		return word
	}
	switch {
	case strings.HasSuffix(word, "ies"):
		word = word[:len(word)-3] + "y"
	case strings.HasSuffix(word, "s") && !strings.HasSuffix(word, "ss"):
		word = word[:len(word)-1]
	}
	for _, ending := range []string{"ing", "ed", "e"} {
		if rest, ok := strings.CutSuffix(word, ending); ok && len(rest) >= 3 && !unstemmed[word] {
			word = rest
			break
		}
	}
	if last := len(word) - 1; last >= 3 && word[last] == word[last-1] && word[last] >= 'a' && word[last] <= 'z' {
		word = word[:last]
	}
	return word
}

// sentences splits text after each full stop, question mark and line, but not inside "nums.length" or "0.5".
func sentences(text string) []string {
	var found []string
	start := 0
	cut := func(end int) {
		if sentence := strings.TrimSpace(text[start:end]); sentence != "" {
			found = append(found, sentence)
		}
		start = end
	}
	inCode := false
	for i, r := range text {
		switch {
		case r == '\n':
			cut(i + 1)
			inCode = false
		case r == '`':
			inCode = !inCode
		case inCode:
		case strings.ContainsRune("。？！", r):
			cut(i + len("。"))
		case strings.ContainsRune(".?!", r) && i+1 < len(text) && text[i+1] == ' ':
			cut(i + 1)
		}
	}
	cut(len(text))
	return found
}

func endsInQuestionMark(text string) bool {
	text = strings.TrimRight(text, " \n!！)\"”*")
	return strings.HasSuffix(text, "?") || strings.HasSuffix(text, "？")
}
