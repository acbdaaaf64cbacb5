package analysis

import (
	"path/filepath"
	"strings"
)

// Language names one of the languages that the package reads.
type Language string

// The supported languages.
const (
	Python     Language = "python"
	JavaScript Language = "javascript"
	TypeScript Language = "typescript"
	Java       Language = "java"
	C          Language = "c"
	CPP        Language = "cpp"
	Go         Language = "go"
	Rust       Language = "rust"
)

// Languages lists the supported languages.
func Languages() []Language {
	return []Language{Python, JavaScript, TypeScript, Java, C, CPP, Go, Rust}
}

var languageNames = map[Language]string{
	Python: "Python", JavaScript: "JavaScript", TypeScript: "TypeScript", Java: "Java", C: "C", CPP: "C++", Go: "Go", Rust: "Rust",
}

var extensions = map[string]Language{
	".py": Python, ".py3": Python, ".pyw": Python,
	".js": JavaScript, ".mjs": JavaScript, ".cjs": JavaScript,
	".ts": TypeScript, ".mts": TypeScript, ".cts": TypeScript,
	".java": Java,
	".c":    C,
	// The C++ grammar reads C headers too.
	".cpp": CPP, ".cc": CPP, ".cxx": CPP, ".c++": CPP, ".h": CPP, ".hh": CPP, ".hpp": CPP,
	".go": Go,
	".rs": Rust,
}

// LanguageOf returns the language that a file's extension stands for.
func LanguageOf(filename string) (Language, bool) {
	language, ok := extensions[strings.ToLower(filepath.Ext(filename))]
	return language, ok
}
