//! Lets clap take options as C# compilers spell them: `/name:value` and `-name:value`, in any case.

use std::ffi::OsString;
use std::path::Path;

use clap::error::ErrorKind;
use clap::{Arg, Command, Parser};

use crate::diagnostics::closest;

pub enum Parsed<Options> {
    Options(Options),
    /// The help or the version.
    Text(String),
}

pub fn parse<Options: Parser>(words: &[OsString]) -> Result<Parsed<Options>, String> {
    let command = Options::command().no_binary_name(true).args_override_self(true);
    let (options, after_dashes) =
        words.split_at(words.iter().position(|word| word == "--").unwrap_or(words.len()));
    let respelled =
        options.iter().map(|word| respell(&command, word)).collect::<Result<Vec<OsString>, String>>()?;
    if respelled.iter().any(|word| word == "--help") {
        return Ok(Parsed::Text(help(command)));
    }
    let matches = command.try_get_matches_from(respelled.iter().chain(after_dashes));
    match matches.and_then(|matches| Options::from_arg_matches(&matches)) {
        Ok(options) => Ok(Parsed::Options(options)),
        Err(error) if error.kind() == ErrorKind::DisplayVersion => Ok(Parsed::Text(error.to_string())),
        Err(error) => {
            let text = error.to_string().replace("'--", "'/").replace(" --", " /");
            let lines: Vec<&str> = text
                .trim_start_matches("error: ")
                .lines()
                .take_while(|line| !line.is_empty())
                .map(str::trim)
                .collect();
            Err(format!("{}; /help lists the options", lines.join(" ")))
        }
    }
}

/// `word` as clap spells options, or unchanged if it is a file.
fn respell(command: &Command, word: &OsString) -> Result<OsString, String> {
    let Some((text, bare)) = word
        .to_str()
        .and_then(|text| Some((text, text.strip_prefix("--").or(text.strip_prefix(['-', '/']))?)))
    else {
        return Ok(word.clone());
    };
    let (name, value) = bare.split_once([':', '=']).map_or((bare, None), |(name, value)| (name, Some(value)));
    let lowercase = name.to_lowercase();
    let spellings = |option: &'_ Arg| {
        option
            .get_long()
            .into_iter()
            .chain(option.get_all_aliases().unwrap_or_default())
            .any(|one| one == lowercase)
    };
    let long = match lowercase.as_str() {
        "help" | "?" | "h" => Some("help"),
        "version" => Some("version"),
        _ => command.get_arguments().find(|option| spellings(option)).and_then(Arg::get_long),
    };
    let takes_value =
        command.get_arguments().any(|option| option.get_long() == long && option.get_action().takes_values());
    match (long, value) {
        (Some(long), Some(value)) => Ok(format!("--{long}={value}").into()),
        (Some(long), None) if takes_value && !text.starts_with("--") => {
            Err(format!("{text} needs a value, as in /{long}:VALUE"))
        }
        (Some(long), None) => Ok(format!("--{long}").into()),
        // A word that starts with `/` is a path, unless it could only be a misspelt option.
        (None, _) if text.starts_with('/') && (name.contains(['/', '.']) || Path::new(text).exists()) => {
            Ok(word.clone())
        }
        (None, _) => {
            let advice = closest(&lowercase, command.get_arguments().filter_map(Arg::get_long))
                .map_or("/help lists the options".into(), |meant| format!("did you mean /{meant}?"));
            Err(format!("there is no option '{text}'; {advice}"))
        }
    }
}

fn help(mut command: Command) -> String {
    let spelled = |option: &Arg| {
        let names: Vec<&str> =
            option.get_long().into_iter().chain(option.get_visible_aliases().unwrap_or_default()).collect();
        let value = option
            .get_value_names()
            .filter(|_| option.get_action().takes_values())
            .map_or(String::new(), |names| format!(":{}", names[0]));
        (
            format!("/{}{value}", names.join(" /")),
            option.get_help().map_or(String::new(), ToString::to_string),
        )
    };
    let mut rows = vec![("/help /?".to_owned(), "Show this help".to_owned())];
    rows.extend(command.get_version().map(|_| ("/version".to_owned(), "Show the version".to_owned())));
    rows.extend(
        command
            .get_arguments()
            .filter(|option| !option.is_positional() && !option.is_hide_set())
            .map(spelled),
    );
    let width = rows.iter().map(|row| row.0.len()).max().unwrap_or(0);
    let table: String =
        rows.iter().map(|(spelling, meaning)| format!("  {spelling:width$}  {meaning}\n")).collect();
    let [about, after] = [command.get_about(), command.get_after_help()]
        .map(|text| text.map_or(String::new(), ToString::to_string));
    format!("{about}\n\n{}\n\nOptions:\n{table}\n{after}\n", command.render_usage())
}

/// Splits the text of `/args` at spaces; double quotes group.
pub fn split_arguments(text: &str) -> Vec<String> {
    let (mut words, mut word, mut is_quoted) = (Vec::new(), None::<String>, false);
    for character in text.chars() {
        match character {
            '"' => (is_quoted, word) = (!is_quoted, Some(word.unwrap_or_default())),
            ' ' | '\t' if !is_quoted => words.extend(word.take()),
            _ => word.get_or_insert_default().push(character),
        }
    }
    words.extend(word);
    words
}
