package analysis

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
