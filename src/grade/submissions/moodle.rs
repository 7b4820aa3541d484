//! The names in Moodle's "Download all submissions": `Full Name_123_assignsubmission_file_Program.cs`.

#[derive(Debug, PartialEq, Eq)]
pub struct MoodleName<'a> {
    pub student: &'a str,
    pub id: u64,
    /// The name of the uploaded file in the flat form; empty for a student's folder.
    pub file: &'a str,
}

impl<'a> MoodleName<'a> {
    pub fn parse(name: &'a str) -> Option<Self> {
        // The first marker counts: what follows it is the student's to choose.
        let (owner, rest) = name.split_once("_assignsubmission_")?;
        let (student, id) = owner.rsplit_once('_')?;
        Some(Self {
            student,
            id: id.parse().ok()?,
            file: rest.split_once('_').map_or("", |(_plugin, file)| file),
        })
    }
}
