//! The control-flow graph of a method: its basic blocks, and the branches between them.
