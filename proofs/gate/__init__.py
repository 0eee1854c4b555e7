"""The proof gate: runs Frama-C, and refuses every known way to prove nothing."""
