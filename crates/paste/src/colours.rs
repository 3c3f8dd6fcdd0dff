//! Removes a terminal's colour codes, which a saved log has right beside the telegram's bytes.

pub const ESCAPE: u8 = 0x1B;

/// The escape character, and the ways in which editors, browsers and loggers write it.
const ESCAPES: [&str; 9] =
    ["\x1B", "\\033", "#033", "\\x1b", "\\u001b", "\\e", "^[", "\u{241B}", "\u{FFFD}"];

/// Returns the text after a colour code, if `text` starts with the code's end, such as `0;36m`.
fn after_code(text: &str) -> Option<&str> {
    text.trim_start_matches(|letter: char| letter.is_ascii_digit() || letter == ';')
        .strip_prefix('m')
}

fn ends_with_code(line: &str) -> bool {
    line.trim_end().rsplit_once('[').is_some_and(|(_, end)| after_code(end) == Some(""))
}

fn add_line(plain: &mut String, line: &str) {
    // If the line has no real escape character, "[0m" may be three bytes of a string literal.
    if !line.contains(char::from(ESCAPE)) && !ends_with_code(line) {
        plain.push_str(line);
        return;
    }
    let mut parts = line.split('[');
    plain.extend(parts.next());
    for part in parts {
        // A tag such as "[mbus]" is not a colour code.
        let is_marked = !part.starts_with('m') || plain.ends_with(char::from(ESCAPE));
        if let Some(rest) = after_code(part).filter(|_| is_marked) {
            let escape = ESCAPES.iter().find(|escape| plain.ends_with(*escape));
            plain.truncate(plain.len() - escape.map_or(0, |escape| escape.len()));
            plain.push_str(rest);
        } else {
            plain.push('[');
            plain.push_str(part);
        }
    }
}

pub fn strip(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        add_line(&mut plain, line);
    }
    plain
}

#[cfg(test)]
mod tests {
    use super::strip;

    #[test]
    fn codes_go_however_their_escape_character_is_written() {
        for escape in ["\x1B", "\\033", "#033", "\\x1b", "\\u001b", "^[", "␛", ""] {
            let line = format!("[10:15]{escape}[0;36m[D][mbus]: 68 4B{escape}[0m\n");
            assert_eq!(strip(&line.repeat(2)), "[10:15][D][mbus]: 68 4B\n".repeat(2));
        }
        assert_eq!(strip("\x1B[1m68\x1B[m 4B"), "68 4B");
    }

    #[test]
    fn the_same_characters_among_a_strings_bytes_stay() {
        let literal = r"b'\x02[0m\x1b[1m'";
        assert_eq!(strip(literal), literal);
    }
}
