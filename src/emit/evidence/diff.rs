//! Word diffs.

use similar::{Algorithm, DiffTag, capture_diff_slices};

use super::text::{Mark, Piece, Text, text};

/// Both texts in one, with what differs marked. Changes that only a few pieces separate are joined,
/// since a stray space or bracket in common is no help to a reader.
pub(super) fn word_diff(old: &[Piece], new: &[Piece]) -> Text {
    const SHORTEST_IN_COMMON: usize = 4;
    let operations = capture_diff_slices(Algorithm::Myers, old, new);
    let mut text = Text::default();
    let mut pending = [Text::default(), Text::default()];
    let flush = |pending: &mut [Text; 2]| {
        let parts = std::mem::take(pending)
            .into_iter()
            .zip([Mark::Removed, Mark::Added]);
        let parts = parts.filter(|(part, _)| !part.0.is_empty());
        Text(parts.flat_map(|(part, mark)| part.marked(mark).0).collect())
    };
    for (index, operation) in operations.iter().enumerate() {
        let (tag, before, after) = operation.as_tag_tuple();
        let at_an_end = index == 0 || index + 1 == operations.len();
        if tag == DiffTag::Equal && (at_an_end || before.len() >= SHORTEST_IN_COMMON) {
            text.push(text![flush(&mut pending), Text(old[before].to_vec())]);
        } else {
            pending[0].0.extend_from_slice(&old[before]);
            pending[1].0.extend_from_slice(&new[after]);
        }
    }
    text![text, flush(&mut pending)]
}
