package lower

import (
	"sync"

	"github.com/aiplane/aiplane/analysis/internal/tree"
)

// memory holds the bulk of a [tree.File]. Using it again for the next file spares
// the garbage collector more than half of all that an analysis allocates.
type memory struct {
	nodes  []tree.Node
	index  []*tree.Node
	tokens []tree.Token
}

var memories = sync.Pool{New: func() any { return new(memory) }}

// node returns room for one node. A full chunk stays alive through the nodes in it.
func (m *memory) node() *tree.Node {
	if len(m.nodes) == cap(m.nodes) {
		m.nodes = make([]tree.Node, 0, min(2*cap(m.nodes)+128, 4096))
	}
	m.nodes = m.nodes[:len(m.nodes)+1]
	return &m.nodes[len(m.nodes)-1]
}

// lendTo makes file draw on m until it is released.
func (m *memory) lendTo(file *tree.File) {
	file.Nodes, file.Tokens = m.index, m.tokens
	file.Release = func() {
		clear(m.nodes)
		clear(file.Nodes)
		clear(file.Tokens)
		m.nodes, m.index, m.tokens = m.nodes[:0], file.Nodes[:0], file.Tokens[:0]
		*file = tree.File{}
		memories.Put(m)
	}
}
