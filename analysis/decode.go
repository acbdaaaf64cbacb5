package analysis

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// ErrNotText is returned for binary data.
var ErrNotText = errors.New("this is binary data, not source code")

// Decode turns the bytes of a saved file into UTF-8 with no byte-order mark. It reads UTF-8,
// UTF-16, UTF-32, GBK and Windows-1252 (which covers Latin-1). The last two carry no mark, so
// they are told apart by their byte patterns; a wrong guess garbles only non-ASCII characters.
func Decode(data []byte) (string, error) {
	if !utf8.Valid(data) || bytes.IndexByte(data, 0) >= 0 {
		var err error
		if data, err = encodingOf(data).NewDecoder().Bytes(data); err != nil {
			return "", fmt.Errorf("%w: %w", ErrNotText, err)
		}
	}
	text := strings.TrimLeft(string(data), "\ufeff")
	if !isText(text) {
		return "", ErrNotText
	}
	return text, nil
}

func encodingOf(data []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case starts("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case starts("\xff\xfe"), mostlyZero(data, 1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff"), mostlyZero(data, 0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case starts("\xef\xbb\xbf"):
		return unicode.UTF8
	case looksLikeGBK(data):
		return simplifiedchinese.GB18030
	}
	return charmap.Windows1252
}

// mostlyZero reports whether every second byte from offset is usually zero, as in ASCII saved as UTF-16.
func mostlyZero(data []byte, offset int) bool {
	zeros := 0
	for i := offset; i < len(data); i += 2 {
		if data[i] == 0 {
			zeros++
		}
	}
	return len(data)%2 == 0 && zeros*4 > len(data)
}

// looksLikeGBK relies on common Chinese characters being two high bytes, where an accented
// Western letter is one high byte among ASCII ones.
func looksLikeGBK(data []byte) bool {
	pairs, singles := 0, 0
	for i := 0; i < len(data); i++ {
		switch {
		case data[i] < utf8.RuneSelf:
		case i+1 < len(data) && data[i+1] > 0xa0 && data[i] > 0xa0:
			pairs++
			i++
		default:
			singles++
		}
	}
	return pairs > 2*singles
}

// isText tolerates the odd control character, such as an escape in a string, but no NUL.
func isText(text string) bool {
	controls := 0
	for i := range len(text) {
		switch c := text[i]; {
		case c == 0:
			return false
		case c < ' ' && (c < '\t' || c > '\r'):
			controls++
		}
	}
	return controls <= 2+len(text)/50
}
