package analysis

// Result holds everything that [Analyze] learns about one source file.
// Lines and columns count from 1. No slice is nil.
type Result struct {
	File         string            `json:"file"`
	Language     Language          `json:"language"`
	Summary      Summary           `json:"summary"`
	Diagnostics  []Diagnostic      `json:"diagnostics"`
	Complexity   []FunctionMetrics `json:"complexity"`
	Duplications []Duplication     `json:"duplications"`
	Estimate     Estimate          `json:"estimate"`
	ToolResults  []ToolResult      `json:"-"`
	Outline      Outline           `json:"-"`
}

// Summary counts a result's findings.
type Summary struct {
	DiagnosticCount int `json:"diagnosticCount"`
	ErrorCount      int `json:"errorCount"`
	WarningCount    int `json:"warningCount"`
	// MaxCyclomaticComplexity is nil when the code has no function.
	MaxCyclomaticComplexity *int `json:"maxCyclomaticComplexity"`
	// HighComplexityCount counts functions with a cyclomatic complexity of 10 or more.
	HighComplexityCount int `json:"highComplexityCount"`
	DuplicationCount    int `json:"duplicationCount"`
	ToolFailureCount    int `json:"toolFailureCount"`
}

// Severity says how sure and how serious a diagnostic is.
type Severity string

// The severities, from "this is wrong" to "an interviewer might mention it".
const (
	Error   Severity = "error"
	Warning Severity = "warning"
	Info    Severity = "info"
)

// Category is the kind of weakness that a diagnostic points to.
type Category string

// The weakness categories.
const (
	EdgeCases       Category = "edge_cases"
	TimeComplexity  Category = "time_complexity"
	SpaceComplexity Category = "space_complexity"
	VariableNaming  Category = "variable_naming"
	CodeStructure   Category = "code_structure"
	OffByOne        Category = "off_by_one"
	InputValidation Category = "input_validation"
	Communication   Category = "communication"
)

// Rules that callers treat specially: both mean that the code cannot run as written.
const (
	RuleSyntaxError   = "syntax-error"
	RuleWrongLanguage = "wrong-language"
)

// Diagnostic is one finding at one place.
type Diagnostic struct {
	Tool     string   `json:"tool"`
	Rule     string   `json:"rule"`
	Severity Severity `json:"severity"`
	Message  string   `json:"message"`
	File     string   `json:"file"`
	Line     int      `json:"line"`
	Column   int      `json:"column"`
	Category Category `json:"category"`
}

// Check describes a rule in words that a coach can reuse.
type Check struct {
	Rule     string
	Category Category
	// Severity is the most that a finding of this check can have.
	Severity Severity
	// Title names the habit, such as "Reads past the end of an array".
	Title string
	// Question leads a candidate to the mistake without naming the fix.
	Question string
	// Advice says how to mend it, in prose.
	Advice string
	// Languages lists where the check applies. It is nil for all of them.
	Languages []Language
}

// FunctionMetrics measures one function.
type FunctionMetrics struct {
	Tool                 string `json:"tool"`
	FunctionName         string `json:"functionName"`
	File                 string `json:"file"`
	StartLine            int    `json:"startLine"`
	EndLine              int    `json:"endLine"`
	CyclomaticComplexity int    `json:"cyclomaticComplexity"`
	CognitiveComplexity  int    `json:"cognitiveComplexity"`
	MaxNesting           int    `json:"maxNesting"`
}

// Duplication is a run of 40 or more tokens that appears more than once, perhaps with other names.
type Duplication struct {
	Tool        string       `json:"tool"`
	Lines       int          `json:"lines"`
	Tokens      int          `json:"tokens"`
	Occurrences []Occurrence `json:"occurrences"`
}

// Occurrence is one copy of a duplication.
type Occurrence struct {
	File      string `json:"file"`
	StartLine int    `json:"startLine"`
	EndLine   int    `json:"endLine"`
}

// ToolResult reports one stage of the analysis.
type ToolResult struct {
	Tool string `json:"tool"`
	// Status is completed, failed or skipped.
	Status string `json:"status"`
	// ExitCode is always nil, because no stage starts a process.
	ExitCode   *int  `json:"exitCode"`
	DurationMs int64 `json:"durationMs"`
	TimedOut   bool  `json:"timedOut"`
}
