//! The fields of a listing, each as text.

use super::conditions::{contains, indented};
use super::page::Page;
use super::spelling::spell;
use super::style::{Form, Style};
use super::termcap;
use crate::terminfo::source::takes_parameters;
use crate::terminfo::{Capability, Description, Kind, Setting};
use crate::tools::outcome::harmless;

/// Lays out an entry's names and every field that `style` shows.
pub(super) fn lay_out<'a>(entry: &Description, style: &'a Style) -> Page<'a> {
    let mut names = harmless(&entry.names);
    if style.form == Form::Termcap {
        names.iter_mut().filter(|byte| **byte == b':').for_each(|colon| *colon = b'=');
    }
    let mut fields: Vec<_> = entry.fields().iter().filter(|(it, _)| !style.hides(it) && style.subset.has(it)).collect();
    fields.sort_by(|first, second| style.compare(&first.0, &second.0));
    let mut page = Page::new(style, &names);
    for kind in Kind::ALL {
        page.end_group();
        let of_kind = fields.iter().filter(|field| field.0.kind == kind);
        of_kind.filter_map(|(capability, setting)| field(capability, setting, style)).for_each(|text| page.add(&text));
    }
    page
}

fn field(capability: &Capability, setting: &Setting, style: &Style) -> Option<Vec<u8>> {
    let name = &harmless(style.form.name(capability))[..];
    Some(match setting {
        Setting::Absent => return None,
        _ if style.form == Form::Termcap && capability.kind == Kind::Text && name.len() > 2 => return None,
        Setting::Cancelled => [name, b"@"].concat(),
        Setting::True => name.to_vec(),
        Setting::Number(value) if style.form != Form::Termcap && is_near_power_of_two(*value) => {
            [name, format!("#{value:#x}").as_bytes()].concat()
        }
        Setting::Number(value) => [name, format!("#{value}").as_bytes()].concat(),
        Setting::Text(text) if style.form == Form::Termcap => return termcap_field(name, capability, text, style),
        Setting::Text(text) => {
            let spelled = spell(text, style.form == Form::Terminfo, style.constants);
            [name, b"=", &if style.indents_conditions { indented(&spelled) } else { spelled }].concat()
        }
    })
}

/// Such numbers are shown in hexadecimal.
fn is_near_power_of_two(value: i32) -> bool {
    value > 0xff && (8..32).any(|bit| (-16..16).contains(&(i64::from(value) - (1 << bit))))
}

fn termcap_field(name: &[u8], capability: &Capability, text: &[u8], style: &Style) -> Option<Vec<u8>> {
    let spelled = spell(text, true, style.constants);
    let has_codes = if capability.is_extended() { contains(text, b"%p") } else { takes_parameters(capability) };
    if let Some(translated) = termcap::translate(&spelled, has_codes, style.strict_bsd) {
        return Some([name, b"=", &translated].concat());
    }
    let escaped = spelled.split(|&byte| byte == b':').collect::<Vec<_>>().join(&br"\:"[..]);
    style.keeps_untranslatable.then(|| [b"..", name, b"=", &escaped].concat())
}
