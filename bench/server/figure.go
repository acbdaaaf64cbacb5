package main

import (
	"fmt"
	"slices"
	"time"
)

// scorecard prints figures beside their targets, and counts the misses.
type scorecard struct{ judged, missed int }

func (s *scorecard) atMost(label string, figure, target float64, unit string) {
	s.judge(label, figure, unit, fmt.Sprintf("at most %.3g%s", target, unit), figure <= target)
}

func (s *scorecard) atLeast(label string, figure, target float64, unit string) {
	s.judge(label, figure, unit, fmt.Sprintf("at least %.3g%s", target, unit), figure >= target)
}

func (s *scorecard) judge(label string, figure float64, unit, target string, isReached bool) {
	verdict := "reached"
	s.judged++
	if !isReached {
		verdict = "MISSED"
		s.missed++
	}
	show(label, "%-10s %-16s %s", fmt.Sprintf("%.3g%s", figure, unit), target, verdict)
}

func show(label, format string, args ...any) {
	fmt.Printf("  %-48s %s\n", label, fmt.Sprintf(format, args...))
}

// timings are in milliseconds.
type timings []float64

func (t *timings) time(do func() error) error {
	started := time.Now()
	err := do()
	*t = append(*t, milliseconds(time.Since(started)))
	return err
}

func (t timings) String() string {
	return fmt.Sprintf("median %.2f ms, p99 %.2f ms (%d)", median(t), percentile(t, 99), len(t))
}

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1000 }

func median(values []float64) float64 { return percentile(values, 50) }

func percentile(values []float64, rank int) float64 {
	return slices.Sorted(slices.Values(values))[len(values)*rank/100]
}
