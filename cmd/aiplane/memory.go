package main

import (
	"context"
	"runtime/debug"
	"runtime/metrics"
	"time"
)

const (
	// A server that allocates less than this in a second is idle, and has the time for a collection.
	idleBytesPerSecond = 2 << 20
	worthReleasing     = 16 << 20
)

// releaseMemoryWhenIdle returns freed memory to the system after a busy spell. Go itself takes
// minutes over that, and a few password hashes alone leave 100 MB behind.
func releaseMemoryWhenIdle(ctx context.Context) {
	sample := []metrics.Sample{{Name: "/gc/heap/allocs:bytes"}}
	var previous, atRelease uint64
	for ticks := time.Tick(time.Second); ; {
		select {
		case <-ctx.Done():
			return
		case <-ticks:
		}
		metrics.Read(sample)
		allocated := sample[0].Value.Uint64()
		if allocated-previous < idleBytesPerSecond && allocated-atRelease > worthReleasing {
			debug.FreeOSMemory()
			atRelease = allocated
		}
		previous = allocated
	}
}
