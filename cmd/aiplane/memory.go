package main

import (
	"context"
	"os"
	"runtime/debug"
	"runtime/metrics"
	"time"
)

const (
	// A server that allocates less than this in a second is idle, and has the time for a collection.
	idleBytesPerSecond = 2 << 20
	worthReleasing     = 16 << 20
	// leastHeadroom spares a small heap a collection every few dozen requests.
	leastHeadroom = 48 << 20
)

// manageMemory gives a busy server room between collections, and returns freed memory to the system once it
// is idle. Go itself takes minutes over that, and a few password hashes alone leave 100 MB behind.
func manageMemory(ctx context.Context) {
	sample := []metrics.Sample{{Name: "/gc/heap/allocs:bytes"}, {Name: "/gc/heap/live:bytes"}}
	var previous, atRelease uint64
	for ticks := time.Tick(time.Second); ; {
		select {
		case <-ctx.Done():
			return
		case <-ticks:
		}
		metrics.Read(sample)
		allocated, live := sample[0].Value.Uint64(), sample[1].Value.Uint64()
		if os.Getenv("GOGC") == "" {
			debug.SetGCPercent(int(min(max(100*leastHeadroom/max(live, 1), 100), 300)))
		}
		if allocated-previous < idleBytesPerSecond && allocated-atRelease > worthReleasing {
			debug.FreeOSMemory()
			atRelease = allocated
		}
		previous = allocated
	}
}
