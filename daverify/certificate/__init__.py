"""The certificate: its content, its text, its schema, and its place on disk."""
