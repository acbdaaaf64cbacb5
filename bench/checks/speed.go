package main

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"
	"unsafe"

	sitter "github.com/tree-sitter/go-tree-sitter"
	c "github.com/tree-sitter/tree-sitter-c/bindings/go"
	cpp "github.com/tree-sitter/tree-sitter-cpp/bindings/go"
	golang "github.com/tree-sitter/tree-sitter-go/bindings/go"
	java "github.com/tree-sitter/tree-sitter-java/bindings/go"
	javascript "github.com/tree-sitter/tree-sitter-javascript/bindings/go"
	python "github.com/tree-sitter/tree-sitter-python/bindings/go"
	rust "github.com/tree-sitter/tree-sitter-rust/bindings/go"
	typescript "github.com/tree-sitter/tree-sitter-typescript/bindings/go"

	"github.com/aiplane/aiplane/analysis"
)

var grammars = map[analysis.Language]func() unsafe.Pointer{
	analysis.Python: python.Language, analysis.JavaScript: javascript.Language, analysis.TypeScript: typescript.LanguageTypescript,
	analysis.Java: java.Language, analysis.C: c.Language, analysis.CPP: cpp.Language, analysis.Go: golang.Language, analysis.Rust: rust.Language,
}

// reportSpeed reads the same files as lizard did, and compares user plus system time.
func reportSpeed(paths []string, lizard time.Duration) error {
	// One language at a time, as the analyze command goes.
	slices.SortStableFunc(paths, func(a, b string) int { return strings.Compare(filepath.Ext(a), filepath.Ext(b)) })
	parsers := map[analysis.Language]*sitter.Parser{}
	for language, grammar := range grammars {
		parser := sitter.NewParser()
		defer parser.Close()
		if err := parser.SetLanguage(sitter.NewLanguage(grammar())); err != nil {
			return err
		}
		parsers[language] = parser
	}
	parsing, err := cpuTime(paths, func(language analysis.Language, data []byte) error {
		parsers[language].Parse(data, nil).Close()
		return nil
	})
	if err != nil {
		return err
	}
	everything, err := cpuTime(paths, func(language analysis.Language, data []byte) error {
		code, err := analysis.Decode(data)
		if err == nil {
			_, err = analysis.Analyze("", language, code)
		}
		return err
	})
	if err != nil {
		return err
	}
	fmt.Printf("\nCPU time for %d files: lizard %.2f s, bare parsing %.2f s, all analyses %.2f s\n", len(paths), lizard.Seconds(), parsing.Seconds(), everything.Seconds())
	fmt.Printf("all analyses take %.2f times lizard's time, and %.2f times that of bare parsing\n", everything.Seconds()/lizard.Seconds(), everything.Seconds()/parsing.Seconds())
	return nil
}

func cpuTime(paths []string, work func(analysis.Language, []byte) error) (time.Duration, error) {
	runtime.GC()
	var before, after syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &before); err != nil {
		return 0, err
	}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			return 0, err
		}
		language, _ := analysis.LanguageOf(path)
		if err := work(language, data); err != nil {
			return 0, err
		}
	}
	err := syscall.Getrusage(syscall.RUSAGE_SELF, &after)
	return time.Duration(after.Utime.Nano() + after.Stime.Nano() - before.Utime.Nano() - before.Stime.Nano()), err
}
