//! The protocol of `isabelle server`, as chapter 4 of Isabelle's system manual has it.

use std::io::{self, ErrorKind, Read, Write};
use std::net::{Ipv4Addr, TcpStream};
use std::time::Duration;

use serde_json::Value;

/// The longest that one call waits for a message.
const POLL: Duration = Duration::from_millis(20);

pub(super) struct Connection {
    stream: TcpStream,
    /// What has arrived and has not been taken.
    buffer: Vec<u8>,
}

/// A word such as `OK` or `FINISHED`, and its argument.
#[derive(Debug, PartialEq)]
pub(super) struct Reply(pub String, pub Value);

/// Reads `server "name" = 127.0.0.1:4711 (password "secret")`, and no other address.
pub(super) fn announced(line: &str) -> Option<(u16, &str)> {
    let (_, rest) = line.strip_prefix("server \"")?.split_once("\" = 127.0.0.1:")?;
    let (port, password) = rest.strip_suffix("\")")?.split_once(" (password \"")?;
    Some((port.parse().ok()?, password))
}

impl Connection {
    pub fn open(port: u16, password: &str) -> io::Result<Self> {
        let mut stream = TcpStream::connect((Ipv4Addr::LOCALHOST, port))?;
        stream.set_nodelay(true)?;
        stream.set_read_timeout(Some(POLL))?;
        stream.write_all(format!("{password}\n").as_bytes())?;
        Ok(Self { stream, buffer: Vec::new() })
    }

    pub fn send(&mut self, command: &str, argument: Option<&Value>) -> io::Result<()> {
        let argument = argument.map(|json| format!(" {json}")).unwrap_or_default();
        self.stream.write_all(format!("{command}{argument}\n").as_bytes())
    }

    /// The next message, unless it has yet to arrive.
    pub fn receive(&mut self) -> io::Result<Option<Reply>> {
        if let Some(reply) = take_message(&mut self.buffer) {
            return Ok(Some(reply));
        }
        let mut chunk = vec![0; 1 << 16];
        match self.stream.read(&mut chunk) {
            Ok(0) => return Err(ErrorKind::UnexpectedEof.into()),
            Ok(count) => self.buffer.extend(&chunk[..count]),
            Err(error) => match error.kind() {
                ErrorKind::WouldBlock | ErrorKind::TimedOut | ErrorKind::Interrupted => {}
                _ => return Err(error),
            },
        }
        Ok(take_message(&mut self.buffer))
    }
}

/// A message is one line, or a line with its length in bytes and then those.
fn take_message(buffer: &mut Vec<u8>) -> Option<Reply> {
    let line = buffer.iter().position(|&byte| byte == b'\n')? + 1;
    let (start, end) = match String::from_utf8_lossy(&buffer[..line]).trim().parse::<usize>() {
        Ok(length) => (line, line.saturating_add(length)),
        Err(_) => (0, line),
    };
    let text = String::from_utf8_lossy(buffer.get(start..end)?).trim().to_owned();
    buffer.drain(..end);
    let (word, argument) = text.split_once(' ').unwrap_or((&text, ""));
    Some(Reply(word.to_owned(), serde_json::from_str(argument).unwrap_or_default()))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn a_message_is_taken_only_when_it_is_whole() {
        let mut buffer = b"OK\n14\nNOTE {\"a\":\n1".to_vec();
        assert_eq!(take_message(&mut buffer), Some(Reply("OK".into(), Value::Null)));
        assert_eq!(take_message(&mut buffer), None);
        buffer.extend(b"}\nOK");
        assert_eq!(take_message(&mut buffer), Some(Reply("NOTE".into(), json!({ "a": 1 }))));
        assert_eq!(buffer, b"OK");
    }

    #[test]
    fn only_a_server_on_loopback_is_taken() {
        assert_eq!(announced(r#"server "c" = 127.0.0.1:47 (password "p")"#), Some((47, "p")));
        assert_eq!(announced(r#"server "c" = 0.0.0.0:47 (password "p")"#), None);
    }
}
