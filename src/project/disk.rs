//! Reads and writes text files so that a failure loses nothing.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

use crate::source::{Decoded, MAX_FILE_BYTES, decode};

/// Reads a file in whatever encoding it was saved in.
pub fn read_text(path: &Path) -> io::Result<Decoded> {
    decode(&read_bytes(path)?, None).map_err(io::Error::other)
}

/// As [`read_bounded`], but only from an ordinary file.
pub fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    // Opening a pipe or a device could wait for ever.
    if !fs::metadata(path)?.is_file() {
        return Err(io::Error::other("it is not a file"));
    }
    read_bounded(path)
}

/// Stops one byte past the size limit, which tells that a file is too large to decode. Some files never end.
pub fn read_bounded(path: &Path) -> io::Result<Vec<u8>> {
    let (file, most) = (File::open(path)?, MAX_FILE_BYTES as u64 + 1);
    let mut bytes = Vec::with_capacity(file.metadata()?.len().min(most) as usize);
    file.take(most).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Whether some common system refuses `character` in the name of a file.
pub fn is_illegal_in_file_name(character: char) -> bool {
    character.is_control() || r#"/\:*?"<>|"#.contains(character)
}

/// Leaves either the old contents or the new, never a part. Keeps permissions and symbolic links.
pub fn write_atomically(path: &Path, contents: &[u8]) -> io::Result<()> {
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let permissions = fs::metadata(&target).ok().map(|metadata| metadata.permissions());
    if permissions.as_ref().is_some_and(fs::Permissions::readonly) {
        return Err(io::Error::new(io::ErrorKind::PermissionDenied, "it is read-only"));
    }
    // Unlike a plain temporary file, which is private, this one gets the permissions of any new file.
    let mut draft = tempfile::Builder::new()
        .make_in(target.parent().unwrap_or(&target), |path| File::create_new(path))?;
    if let Some(permissions) = permissions {
        draft.as_file().set_permissions(permissions)?;
    }
    draft.write_all(contents)?;
    draft.as_file().sync_all()?;
    draft.persist(&target)?;
    Ok(())
}
