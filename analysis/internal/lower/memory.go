package lower

import (
	"sync"

	"github.com/aiplane/aiplane/analysis/internal/tree"
)

const chunkSize = 128

// memory holds the bulk of a [tree.File]. Using it again for the next file spares
// the garbage collector more than half of all that an analysis allocates.
type memory struct {
	chunks []*[chunkSize]tree.Node
	used   int
	index  []*tree.Node
	tokens []tree.Token
}

var memories = sync.Pool{New: func() any { return new(memory) }}

// node returns room for one node.
func (m *memory) node() *tree.Node {
	chunk, place := m.used/chunkSize, m.used%chunkSize
	if chunk == len(m.chunks) {
		m.chunks = append(m.chunks, new([chunkSize]tree.Node))
	}
	m.used++
	return &m.chunks[chunk][place]
}

// lendTo makes file draw on m until it is released.
func (m *memory) lendTo(file *tree.File) {
	file.Nodes, file.Tokens = m.index, m.tokens
	file.Release = func() {
		// Old nodes would keep the rest of the file alive.
		for _, chunk := range m.chunks[:(m.used+chunkSize-1)/chunkSize] {
			clear(chunk[:])
		}
		clear(file.Nodes)
		clear(file.Tokens)
		m.used, m.index, m.tokens = 0, file.Nodes[:0], file.Tokens[:0]
		*file = tree.File{}
		memories.Put(m)
	}
}
