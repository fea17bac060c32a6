//! The globals of the games' own main scripts that custom scripts rely on.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MainGlobal {
    Player,
    PlayerChar,
    OnMission,
}

impl MainGlobal {
    pub const ALL: &[Self] = &[Self::Player, Self::PlayerChar, Self::OnMission];

    /// Its names in Sanny Builder's edit modes, which know its slot in each game.
    pub fn names(self) -> &'static [&'static str] {
        match self {
            Self::Player => &["PLAYER_CHAR", "PLAYER1"],
            Self::PlayerChar => &["PLAYER_ACTOR", "SCPLAYER"],
            Self::OnMission => &["ONMISSION", "FLAG_PLAYER_ON_MISSION"],
        }
    }

    pub fn named(name: &[u8]) -> Option<Self> {
        let is_it = |other: &&str| other.as_bytes().eq_ignore_ascii_case(name);
        (Self::ALL.iter().copied()).find(|global| global.names().iter().any(is_it))
    }
}
