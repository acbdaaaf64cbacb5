package access

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/binary"
)

// Digest is a keyed hash of parts. Unlike a plain hash, a stolen copy does not help to guess them.
func (t *Tokens) Digest(parts ...[]byte) []byte {
	mac := hmac.New(sha256.New, t.secret)
	for _, part := range parts {
		// The length keeps parts apart, and its zero bytes keep a digest from being a token's signature.
		mac.Write(binary.BigEndian.AppendUint64(nil, uint64(len(part))))
		mac.Write(part)
	}
	return mac.Sum(nil)
}

// Cipher returns a cipher, with its own nonces, whose key is derived from the secret and label.
func (t *Tokens) Cipher(label []byte) (cipher.AEAD, error) {
	block, err := aes.NewCipher(t.Digest([]byte("cipher"), label))
	if err != nil {
		return nil, err
	}
	return cipher.NewGCMWithRandomNonce(block)
}
