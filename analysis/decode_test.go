package analysis

import (
	"errors"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestDecodeReadsCommonEncodings(t *testing.T) {
	const western, chinese = "# größte Summe, déjà vu\nx = 1\n", "# 两数之和\nx = 1\n"
	for name, tc := range map[string]struct {
		encoding encoding.Encoding
		text     string
	}{
		"UTF-8":             {unicode.UTF8, chinese},
		"UTF-8 with a mark": {unicode.UTF8BOM, chinese},
		"UTF-16LE":          {unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), chinese},
		"UTF-16BE":          {unicode.UTF16(unicode.BigEndian, unicode.UseBOM), chinese},
		"unmarked UTF-16LE": {unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), chinese},
		"unmarked UTF-16BE": {unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), western},
		"UTF-32LE":          {utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), chinese},
		"UTF-32BE":          {utf32.UTF32(utf32.BigEndian, utf32.UseBOM), chinese},
		"Latin-1":           {charmap.ISO8859_1, western},
		"GBK":               {simplifiedchinese.GBK, chinese},
		"empty":             {unicode.UTF8, ""},
	} {
		saved, err := tc.encoding.NewEncoder().Bytes([]byte(tc.text))
		if err != nil {
			t.Fatal(err)
		}
		if got, err := Decode(saved); got != tc.text || err != nil {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestDecodeRefusesBinary(t *testing.T) {
	for _, data := range []string{"\x7fELF\x02\x01\x01\x00\x00\x00\x00", "\x00\x00\x00\x00", "\x01\x02\x03\x04\x05\x06"} {
		if _, err := Decode([]byte(data)); !errors.Is(err, ErrNotText) {
			t.Errorf("Decode(%q) = %v, want ErrNotText", data, err)
		}
	}
}

func TestCleanKeepsLineNumbers(t *testing.T) {
	const docstring = "def f():\n    \"\"\"\n    ```\n    f()\n    ```\n    \"\"\"\n"
	for name, tc := range map[string]struct{ code, want string }{
		"line endings":          {"a\r\nb\rc\n", "a\nb\nc\n"},
		"web page":              {"\ufeffif a:\n\u00a0\u00a0b\u200b = 1\x1a", "if a:\n  b = 1"},
		"fence with prose":      {"My try:\n```python\nx = 1\n```\nIs it right?", "\n\nx = 1\n\n"},
		"unclosed fence":        {"```\nx = 1\n", "\nx = 1\n"},
		"closing fence only":    {"x = 1\n```\n", "x = 1\n\n"},
		"tildes":                {"~~~go\nx := 1\n~~~", "\nx := 1\n"},
		"fence in a docstring":  {docstring, docstring},
		"fence in a comment":    {"/*\n```\nf()\n```\n*/", "/*\n```\nf()\n```\n*/"},
		"Chinese stays as text": {"s = '你好'", "s = '你好'"},
	} {
		if got := clean(tc.code); got != tc.want {
			t.Errorf("%s: got %q, want %q", name, got, tc.want)
		}
	}
}

func TestLanguageOf(t *testing.T) {
	for name, want := range map[string]Language{"a.py": Python, "dir.go/A.JAVA": Java, "a.cc": CPP, "a.txt": "", "go": ""} {
		if got, ok := LanguageOf(name); got != want || ok != (want != "") {
			t.Errorf("LanguageOf(%q) = %q, %v", name, got, ok)
		}
	}
}
