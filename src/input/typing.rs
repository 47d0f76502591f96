//! Taking keys into the line that `getstr` or cooked mode is collecting.

use super::decoder::Input;
use super::key::{Key, Origin, Stroke};
use super::line::{Editing, Outcome, leave_line};
use crate::window::Window;

impl Input {
    /// Takes a key for `getstr`.
    pub fn edit_line(&mut self, stroke: Stroke, mut editing: Editing, window: &mut Window) -> Outcome {
        let is_shown = matches!(stroke, Stroke::Text { origin: Origin::CookedLine, .. });
        editing.echo &= !is_shown;
        match (self.line.apply(stroke, editing, window), stroke) {
            (Outcome::Finished, _) if !is_shown => {
                leave_line(window, editing.echo);
                Outcome::Finished
            }
            // What a cooked line holds beyond the limit is for the next read.
            (Outcome::Refused, Stroke::Text { character, origin })
                if editing.is_cooked && self.line.is_full(&character, editing.limit) =>
            {
                self.put_back(character.keys(origin));
                Outcome::Finished
            }
            (outcome, _) => outcome,
        }
    }

    /// Takes a key for the line being typed in cooked mode, and queues the line when it ends.
    pub fn cook(&mut self, stroke: Stroke, editing: Editing, window: &mut Window) -> Outcome {
        let outcome = self.cooked.apply(stroke, editing, window);
        if outcome == Outcome::Finished {
            leave_line(window, editing.echo);
            self.release_cooked();
            self.pushed_back.push_back(Key { code: b'\n'.into(), origin: Origin::CookedLine });
        }
        outcome
    }

    /// Queues as much of a cooked line as has been typed.
    pub fn release_cooked(&mut self) {
        let line = std::mem::take(&mut self.cooked);
        self.pushed_back.extend(line.characters().flat_map(|character| character.keys(Origin::CookedLine)));
    }
}
