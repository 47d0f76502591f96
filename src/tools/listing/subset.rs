//! The capabilities that older systems know.

use crate::terminfo::cap::*;
use crate::terminfo::{Capability, Id};

/// The termcap names of 4.4BSD's strings.
const BSD_STRINGS: &[u8] = b"\
    bt bl cr cs ct cl ce cd CC cm do ho vi le CM ve nd ll up vs dc dl ds hd as mb md ti dm mh im mr so us ec ae me \
    te ed ei se ue vb ff fs i1 is i3 if ic al ip kb kD kd k0 k1 k2 k3 k4 k5 k6 k7 k8 k9 kh kI kl kH kN kP kr ku ke \
    ks mo mm nw pc DC DL DO IC SF AL LE RI SR UP rp rc sc sf sr sa st ta ts uc hu K1 K3 K2 K4 K5 i2 rs nl bc ma";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subset {
    All,
    SystemV1,
    Hp,
    Aix,
    Bsd,
}

impl Subset {
    /// As in ncurses, any other name means no subset.
    pub fn named(name: &[u8]) -> Self {
        match name {
            b"SVr1" | b"SVR1" | b"Ultrix" => Self::SystemV1,
            b"HP" => Self::Hp,
            b"AIX" => Self::Aix,
            b"BSD" => Self::Bsd,
            _ => Self::All,
        }
    }

    pub fn has(self, capability: &Capability) -> bool {
        let Id::Standard(index) = capability.id else { return self == Self::All };
        let is_among = |texts: &[Text]| texts.iter().any(|&text| text as usize == index);
        let is_function_key = (KEY_F11 as usize..=KEY_F63 as usize).contains(&index);
        let termcap_name = capability.kind.names()[index].termcap();
        let is_obsolete = index >= capability.kind.portable_count();
        match (self, capability.kind) {
            (Self::All, _) => true,
            (Self::Bsd, Kind::Flag) if is_obsolete => index != GNU_HAS_META_KEY as usize,
            (Self::Bsd, Kind::Number) if is_obsolete => index != NUMBER_OF_FUNCTION_KEYS as usize,
            (Self::Bsd, Kind::Number) if index == MAX_ATTRIBUTES as usize => true,
            (Self::Bsd, Kind::Text) => BSD_STRINGS.chunks(3).any(|name| name.starts_with(termcap_name)),
            (_, Kind::Flag) => index <= XON_XOFF as usize,
            (Self::Hp, Kind::Number) => index <= LABEL_WIDTH as usize,
            (_, Kind::Number) => index <= WIDTH_STATUS_LINE as usize,
            (_, Kind::Text) if index <= PRTR_NON as usize => true,
            (Self::Hp, Kind::Text) => {
                is_function_key || is_among(&[PLAB_NORM, LABEL_ON, LABEL_OFF, MEMORY_LOCK, MEMORY_UNLOCK])
            }
            (Self::Aix, Kind::Text) => is_function_key,
            (Self::SystemV1, Kind::Text) => false,
        }
    }
}
