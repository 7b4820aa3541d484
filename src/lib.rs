//! A compiler and stack-VM interpreter for MiniC#, a teaching subset of C# 1.2.
//!
//! [`MiniCSharpCompiler`] compiles source text and interprets the result. The library never prints,
//! exits or opens a file: a program reaches the world only through the [`Host`] that it is given.
//!
//! ```
//! use minicsharp::{Ending, MemoryHost, MiniCSharpCompiler, RunOptions};
//!
//! let mut compiler = MiniCSharpCompiler::new();
//! compiler.add_source("hello.cs", r#"
//!     class Program {
//!         static void Main() { Console.WriteLine("Hello, " + Console.ReadLine() + "!"); }
//!     }
//! "#);
//! assert!(compiler.compile(), "{:?}", compiler.errors());
//!
//! let mut host = MemoryHost::with_input("world\n");
//! let run = compiler.interpret(&mut host, &RunOptions::default());
//! assert_eq!(run.ending, Ending::Exited(0));
//! assert_eq!(host.output, b"Hello, world!\n");
//! ```

mod compiler;
mod memory_host;
mod runtime_error;

pub use compiler::{Ending, MiniCSharpCompiler, Run};
pub use diagnostics::CompilerError;
pub use memory_host::MemoryHost;
pub use runtime_error::RuntimeError;
pub use source::Location;
pub use vm::{Host, Limit, Limits, RunOptions, Statistics, Stream};

// Only the project's own binaries, tests and benchmarks may name the hidden modules.
// They are no part of the API, and change without notice.
#[doc(hidden)]
pub mod analysis;
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod debug;
#[doc(hidden)]
pub mod diagnostics;
#[doc(hidden)]
pub mod grade;
#[doc(hidden)]
pub mod il;
#[doc(hidden)]
pub mod lang;
#[doc(hidden)]
pub mod lsp;
#[doc(hidden)]
pub mod project;
#[doc(hidden)]
pub mod repl;
#[doc(hidden)]
pub mod source;
#[cfg(feature = "studio")]
#[doc(hidden)]
pub mod studio;
#[doc(hidden)]
pub mod vm;
